package dev.mech.model;

import dev.mech.units.Measure;
import java.util.List;
import java.util.OptionalDouble;

/** The data of a picture in a report, in SI units. */
public sealed interface Figure {
    record Axis(String label, Measure measure) {}

    /** A line through points. A limit is drawn dashed. */
    record Curve(String label, List<Point> points, boolean limit) {}

    /** A labelled point. The critical one stands out. */
    record Mark(String label, double x, double y, boolean critical) {}

    /** A diagram. One that is to scale has the same scale on both axes. */
    record Plot(String title, Axis x, Axis y, List<Curve> curves, List<Mark> marks, boolean toScale)
            implements Figure {}

    record Segment(double from, double to, double diameter, double bore) {}

    /** A part along a shaft. Its diameter is 0 if it has none of its own. */
    record Fitting(String kind, String name, double at, double diameter) {}

    /** A force on a shaft: at a place, or the total of one spread or travelling over a stretch. */
    record Force(
            String name, double from, double to, double x, double y, double z, boolean travels, boolean reaction) {}

    /** A shaft to scale, over diagrams that share its axis. Each one's title goes on from its y axis's label. */
    record ShaftView(
            List<Segment> segments,
            List<Fitting> fittings,
            List<Force> forces,
            List<Plot> diagrams,
            OptionalDouble criticalAt)
            implements Figure {}

    static Point at(double x, double y) {
        return new Point(x, y, 0);
    }
}
