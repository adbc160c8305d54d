package dev.mech.elements.gear;

import dev.mech.model.declaration.Key;
import dev.mech.model.declaration.Output;
import dev.mech.units.Measure;
import java.util.List;

/** The keys and results of the geometry of spur and helical gears and their meshes. */
public final class GeometryKeys {
    private static final String CYLINDRICAL = "on a spur or helical gear whose teeth are given";

    public static final Key<Boolean> INTERNAL = Key.flag(
                    "internal", "A ring. It has its mate's hand, and keeps the rotation. It follows the gear's name.")
            .with(Key.Trait.AFTER_NAME);
    static final Factor SHIFT = shift(
            "shift",
            "Profile shift; positive thickens the tooth, on a ring too. It is 0, or follows from `center_distance`.");
    static final Factor X = shift("x", "Another name for `shift`.");
    static final Key<Double> RACK_ADDENDUM = rack("rack_addendum", "The basic rack's addendum, in modules.")
            .orElse(Rack.USUAL_ADDENDUM)
            .like("1.1");
    static final Key<Double> RACK_DEDENDUM = rack("rack_dedendum", "The basic rack's dedendum, in modules.")
            .orElse(Rack.USUAL_DEDENDUM)
            .like("1.4");
    static final Factor RACK_RADIUS = Factor.of(rack(
                    "rack_radius",
                    "The basic rack's root radius, in modules: 0.38, or 0.2 on a ring, or the most that fits.")
            .like("0.25"));
    public static final Factor TIP_DIAMETER = Factor.of(
            Key.positive("tip_diameter", Measure.LENGTH, "Tip diameter; by default shortened to keep the clearance.")
                    .like("66 mm")
                    .counts(CYLINDRICAL));
    static final Factor THINNING =
            Factor.of(Key.number("thinning", Measure.DEFLECTION, "Normal thickness taken off a tooth for backlash.")
                    .atLeast(0)
                    .orElse(0.0)
                    .like("0.1 mm")
                    .counts(CYLINDRICAL));
    static final Factor SPAN = Factor.of(Key.positive(
                    "span",
                    Measure.LENGTH,
                    "The span over `span_teeth` teeth of an external gear; if stated, it gives the thinning.")
            .like("23 mm")
            .counts(CYLINDRICAL));
    static final Factor SPAN_TEETH = Factor.of(Key.count("span_teeth", "The number of teeth in the span.")
            .like("3")
            .counts(CYLINDRICAL));
    public static final Key<Double> CENTER_DISTANCE = Key.positive(
                    "center_distance",
                    Measure.LENGTH,
                    "The distance between the axes. It fixes a missing `shift`; two missing ones share the sum.")
            .like("120 mm")
            .counts("between spur or helical gears whose teeth are given");

    static final Output CUT_SHIFT = Output.factor("cut_shift", "The shift as it is cut, less the thinning.");
    static final Output MIN_SHIFT =
            Output.factor("min_shift", "The least shift that avoids undercut, on an external gear.");
    static final Output BASE_DIAMETER = length("base_diameter", "Diameter of the base circle.");
    static final Output WORKING_DIAMETER =
            length("working_diameter", "Diameter of the working pitch circle, in its first mesh.");
    public static final Output ROOT_DIAMETER = length("root_diameter", "Diameter of the root circle.");
    static final Output FORM_DIAMETER = length("form_diameter", "Where the involute of an external gear starts.");
    static final Output ACTIVE_DIAMETER = length("active_diameter", "Where the mate's tip meets the flank.");
    static final Output TIP_THICKNESS = length("tip_thickness", "Normal thickness of a tooth at its tip.");
    static final Output CLEARANCE = length("clearance", "The gap between its tips and its mate's roots.");
    static final Output SLIDING = Output.factor("sliding", "Specific sliding at its root.");

    public static final Output CENTER_DISTANCE_RESULT =
            length("center_distance", "The distance between the axes, unless they meet.");
    static final Output WORKING_ANGLE =
            Output.of("working_angle", Measure.ANGLE, "The transverse working pressure angle.");
    static final Output CONTACT_RATIO =
            Output.factor("contact_ratio", "The transverse contact ratio of gears whose teeth are given.");
    static final Output OVERLAP_RATIO =
            Output.factor("overlap_ratio", "The face contact ratio; on helical teeth it needs a `face`.");
    static final Output TOTAL_CONTACT_RATIO =
            Output.factor("total_contact_ratio", "The sum of the two contact ratios.");
    static final Output TIP_SHORTENING =
            length("tip_shortening", "What comes off each tip radius to keep the clearance.");

    static final List<Key<?>> OF_TEETH = List.of(
            SHIFT.key(),
            X.key(),
            RACK_ADDENDUM,
            RACK_DEDENDUM,
            RACK_RADIUS.key(),
            TIP_DIAMETER.key(),
            THINNING.key(),
            SPAN.key(),
            SPAN_TEETH.key());
    static final List<Output> TEETH_RESULTS = List.of(
            SHIFT.output(),
            X.output(),
            CUT_SHIFT,
            MIN_SHIFT,
            RACK_RADIUS.output(),
            BASE_DIAMETER,
            WORKING_DIAMETER,
            TIP_DIAMETER.output(),
            ROOT_DIAMETER,
            FORM_DIAMETER,
            ACTIVE_DIAMETER,
            TIP_THICKNESS,
            CLEARANCE,
            SLIDING,
            THINNING.output(),
            SPAN.output(),
            SPAN_TEETH.output());
    public static final List<Output> MESH_RESULTS = List.of(
            CENTER_DISTANCE_RESULT, WORKING_ANGLE, CONTACT_RATIO, OVERLAP_RATIO, TOTAL_CONTACT_RATIO, TIP_SHORTENING);

    private GeometryKeys() {}

    private static Factor shift(String name, String help) {
        return Factor.of(
                Key.number(name, Measure.NUMBER, help).usually(0, 3).like("0.3").counts(CYLINDRICAL));
    }

    private static Key<Double> rack(String name, String help) {
        return Key.positive(name, Measure.NUMBER, help).atMost(3).counts(CYLINDRICAL);
    }

    private static Output length(String name, String help) {
        return Output.of(name, Measure.LENGTH, help);
    }
}
