package dev.mech.elements.group;

import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.sqrt;

import dev.mech.model.Figure;
import dev.mech.model.Node;
import dev.mech.model.Point;
import dev.mech.model.Swing;
import dev.mech.syntax.InputRule;
import dev.mech.units.Measure;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * The area of a group of welds, or the count of a pattern of bolts, with its second moments about its centroid. The
 * parts are taken as rigid, so the load is shared in proportion to the distance (Shigley, sections 8-12, 9-3, 9-4).
 *
 * @param xx the integral of x² over the group, and so on
 */
public record Group(Node block, double size, Point centroid, double xx, double yy, double xy) {
    /** A weld line, a ring or a bolt, with its second moments about its own centre. */
    public record Member(double size, Point centre, double xx, double yy, double xy) {}

    public static Group of(Node block, List<Member> members) {
        double size = members.stream().mapToDouble(Member::size).sum();
        // Measured from the first member, so that a group on one line lies on it exactly.
        Point first = members.get(0).centre();
        double x = first.x()
                + members.stream()
                                .mapToDouble(member ->
                                        member.size() * (member.centre().x() - first.x()))
                                .sum()
                        / size;
        double y = first.y()
                + members.stream()
                                .mapToDouble(member ->
                                        member.size() * (member.centre().y() - first.y()))
                                .sum()
                        / size;
        double xx = 0;
        double yy = 0;
        double xy = 0;
        for (Member member : members) {
            double dx = member.centre().x() - x;
            double dy = member.centre().y() - y;
            xx += member.xx() + member.size() * dx * dx;
            yy += member.yy() + member.size() * dy * dy;
            xy += member.xy() + member.size() * dx * dy;
        }
        return new Group(block, size, new Point(x, y, 0), xx, yy, xy);
    }

    public double polar() {
        return xx + yy;
    }

    /** What each unit of the group carries at a point: along x and y in shear, and along z out of the plane. */
    public UnaryOperator<Point> sharing(GroupLoad load) {
        double reach = sqrt(polar() / size) + abs(centroid.x()) + abs(centroid.y());
        double noise = 1e-9
                * (abs(load.mx())
                        + abs(load.my())
                        + abs(load.mz())
                        + reach * (abs(load.fx()) + abs(load.fy()) + abs(load.fz())));
        if (polar() == 0 && abs(load.mx()) + abs(load.my()) + abs(load.mz()) > noise) {
            throw block.fail(
                    InputRule.GEOMETRY,
                    block.title() + " has one bolt, which cannot share a moment",
                    "add a bolt, or put the load on this one");
        }
        double twist = polar() == 0 ? 0 : load.mz() / polar();
        double[] tilt = polar() == 0 ? new double[2] : tilt(load, noise);
        return point -> {
            double x = point.x() - centroid.x();
            double y = point.y() - centroid.y();
            return new Point(
                    load.fx() / size - twist * y,
                    load.fy() / size + twist * x,
                    load.fz() / size + tilt[0] * x + tilt[1] * y);
        };
    }

    /** The gradient of the normal load, with the product of inertia; for a group on one line, along that line. */
    private double[] tilt(GroupLoad load, double noise) {
        double determinant = xx * yy - xy * xy;
        if (determinant > 1e-12 * polar() * polar()) {
            return new double[] {
                (-load.my() * yy - load.mx() * xy) / determinant, (load.mx() * xx + load.my() * xy) / determinant
            };
        }
        double alongX = sqrt(xx / polar());
        double alongY = Math.copySign(sqrt(yy / polar()), xy);
        if (abs(load.mx() * alongX + load.my() * alongY) > noise) {
            throw block.fail(
                    InputRule.GEOMETRY,
                    block.title() + " lies on one straight line, and so cannot resist a moment about that line",
                    "add a weld or a bolt off the line");
        }
        double gradient = (load.mx() * alongY - load.my() * alongX) / polar();
        return new double[] {gradient * alongX, gradient * alongY};
    }

    public static double length(Point vector) {
        return distance(vector, new Point(0, 0, 0));
    }

    public static double distance(Point one, Point other) {
        double x = one.x() - other.x();
        double y = one.y() - other.y();
        double z = one.z() - other.z();
        return sqrt(x * x + y * y + z * z);
    }

    /** The size of a vector that takes these values: its peak, and half its greatest change as the amplitude. */
    public static Swing swingOf(List<Point> vectors) {
        double peak = 0;
        double range = 0;
        for (int i = 0; i < vectors.size(); i++) {
            peak = max(peak, length(vectors.get(i)));
            for (int j = 0; j < i; j++) {
                range = max(range, distance(vectors.get(i), vectors.get(j)));
            }
        }
        return new Swing(peak - (range < 1e-10 * peak ? 0 : range), peak);
    }

    /** The group to scale, with its centroid, its loads and its worst point. */
    public Figure picture(String title, List<Figure.Curve> lines, List<Figure.Mark> others, Figure.Mark worst) {
        List<Figure.Mark> marks = new ArrayList<>(others);
        marks.add(new Figure.Mark("centroid", centroid.x(), centroid.y(), false));
        for (Node load : block.parts(GroupLoad.PART)) {
            load.find(GroupLoad.AT)
                    .filter(at -> at.x() != centroid.x() || at.y() != centroid.y())
                    .ifPresent(at -> marks.add(new Figure.Mark(load.name(), at.x(), at.y(), false)));
        }
        marks.add(worst);
        return new Figure.Plot(
                title, new Figure.Axis("x", Measure.LENGTH), new Figure.Axis("y", Measure.LENGTH), lines, marks, true);
    }
}
