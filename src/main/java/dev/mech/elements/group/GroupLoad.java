package dev.mech.elements.group;

import dev.mech.model.Key;
import dev.mech.model.Node;
import dev.mech.model.NodeType;
import dev.mech.model.Point;
import dev.mech.model.Swing;
import dev.mech.syntax.InputRule;
import dev.mech.units.Measure;
import java.util.ArrayList;
import java.util.List;

/** A load on a group of welds or bolts in the x-y plane, moved to the group's centroid. */
public record GroupLoad(double fx, double fy, double fz, double mx, double my, double mz) {
    private static final int MOST_SWINGING = 8;
    static final Key<Point> AT =
            Key.point("at", true, "Where it acts; z is its distance from the plane. The default is the centroid.");
    private static final List<Key<Swing>> COMPONENTS = List.of(
            force("fx", "Force along x."),
            force("fy", "Force along y."),
            force("fz", "Force out of the plane; positive pulls."),
            moment("mx"),
            moment("my"),
            moment("mz"));

    public static final NodeType PART = NodeType.part(
                    "load", "Forces and moments, each steady or swinging.", "load fy=-2 kN at (160 mm, 0 mm)")
            .keys(List.<Key<?>>copyOf(COMPONENTS))
            .keys(AT);

    private static Key<Swing> force(String name, String help) {
        return Key.swing(name, Measure.FORCE, help).like("-2 kN");
    }

    private static Key<Swing> moment(String name) {
        return Key.swing(name, Measure.TORQUE, "Moment about " + name.charAt(1) + ", by the right-hand rule.")
                .like("100 N*m");
    }

    /** The sum of a block's loads, for every combination of the extremes of those that swing. */
    public static List<GroupLoad> extremes(Node block, Point centroid) {
        List<GroupLoad> extremes = List.of(new GroupLoad(0, 0, 0, 0, 0, 0));
        for (Node load : block.parts(PART)) {
            if (COMPONENTS.stream().noneMatch(load::has)) {
                throw load.lacks("a force or a moment", "add fy=-2 kN");
            }
            if (!load.has(AT)) {
                load.sheet().assume("it acts at the centroid");
            }
            Point at = load.find(AT).orElse(centroid);
            Point arm = new Point(at.x() - centroid.x(), at.y() - centroid.y(), at.z());
            for (int component = 0; component < COMPONENTS.size(); component++) {
                List<GroupLoad> more = new ArrayList<>();
                for (double size :
                        load.find(COMPONENTS.get(component)).orElse(Swing.ZERO).extremes()) {
                    double[] added = new double[COMPONENTS.size()];
                    added[component] = size;
                    extremes.forEach(sum -> more.add(sum.plus(added, arm)));
                }
                extremes = more;
                if (extremes.size() > 1 << MOST_SWINGING) {
                    throw load.fail(
                            InputRule.LIMIT,
                            "more than " + MOST_SWINGING + " forces and moments swing on " + block.title(),
                            "make some steady at their worst value");
                }
            }
        }
        return extremes;
    }

    private GroupLoad plus(double[] f, Point arm) {
        return new GroupLoad(
                fx + f[0],
                fy + f[1],
                fz + f[2],
                mx + f[3] + arm.y() * f[2] - arm.z() * f[1],
                my + f[4] + arm.z() * f[0] - arm.x() * f[2],
                mz + f[5] + arm.x() * f[1] - arm.y() * f[0]);
    }
}
