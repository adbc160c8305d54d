package dev.mech.elements.weld;

import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.sin;

import dev.mech.elements.group.Group;
import dev.mech.model.Figure;
import dev.mech.model.Key;
import dev.mech.model.Node;
import dev.mech.model.NodeType;
import dev.mech.model.Point;
import dev.mech.syntax.InputRule;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** One straight weld, or a ring if it has a radius. */
record Bead(Point from, Point to, double radius) {
    /** Enough that the stress between two of them is under 0.01% higher. */
    private static final int RING_POINTS = 360;

    private static final Key<Point> FROM = Key.point("from", false, "One end.").required();
    private static final Key<Point> TO =
            Key.point("to", false, "The other end.").required();
    private static final Key<Double> DIAMETER =
            Key.size("d", "Diameter.").like("50 mm").required();
    private static final Key<Point> CENTRE =
            Key.point("at", false, "Its centre.").orElse(new Point(0, 0, 0));

    static final NodeType LINE = NodeType.part("line", "A straight weld.", "line from (0 mm, 0 mm) to (60 mm, 0 mm)")
            .keys(FROM, TO);
    static final NodeType CIRCLE = NodeType.part("circle", "A weld all round.", "circle d=50 mm at (0 mm, 0 mm)")
            .keys(DIAMETER, CENTRE);

    static List<Bead> all(Node weld) {
        Map<Bead, Node> beads = new LinkedHashMap<>();
        weld.evaluation()
                .attemptAll(weld.parts().stream()
                        .filter(part -> part.is(LINE) || part.is(CIRCLE))
                        .<Runnable>map(part -> () -> {
                            Bead bead = of(part);
                            Node twin = beads.getOrDefault(new Bead(bead.to, bead.from, bead.radius), beads.get(bead));
                            if (twin != null) {
                                throw part.fail(
                                        InputRule.GEOMETRY,
                                        part.title() + " lies on " + twin.title(),
                                        "for a weld on each side of a plate, set the two lines its thickness apart");
                            }
                            beads.put(bead, part);
                        })
                        .toList());
        if (beads.isEmpty()) {
            throw weld.lacks("at least one line or circle", "add a line such as: " + LINE.example());
        }
        return List.copyOf(beads.keySet());
    }

    private static Bead of(Node part) {
        if (part.is(CIRCLE)) {
            return new Bead(part.get(CENTRE), part.get(CENTRE), part.get(DIAMETER) / 2);
        }
        Bead line = new Bead(part.get(FROM), part.get(TO), 0);
        if (Group.distance(line.from, line.to) < 1e-9) {
            throw part.fail(InputRule.GEOMETRY, TO, part.title() + " ends where it starts, so it has no length", "");
        }
        return line;
    }

    Group.Member member(double throat) {
        double dx = to.x() - from.x();
        double dy = to.y() - from.y();
        Point centre = new Point(from.x() + dx / 2, from.y() + dy / 2, 0);
        double area = throat * (radius > 0 ? 2 * PI * radius : Group.distance(from, to));
        double ring = area * radius * radius / 2;
        return new Group.Member(
                area, centre, ring + area * dx * dx / 12, ring + area * dy * dy / 12, area * dx * dy / 12);
    }

    /** Where the stress can be greatest. It is linear in the place, so on a line that is an end. */
    List<Point> candidates() {
        return radius == 0
                ? List.of(from, to)
                : IntStream.rangeClosed(0, RING_POINTS)
                        .mapToObj(i -> Figure.at(
                                from.x() + radius * cos(2 * PI * i / RING_POINTS),
                                from.y() + radius * sin(2 * PI * i / RING_POINTS)))
                        .toList();
    }

    Figure.Curve outline() {
        return new Figure.Curve("", candidates(), false);
    }
}
