package dev.mech.elements.fit;

import dev.mech.catalog.Series;
import dev.mech.elements.material.MaterialKeys;
import dev.mech.elements.strength.StrengthKeys;
import dev.mech.model.declaration.Key;
import dev.mech.model.declaration.NodeType;
import dev.mech.model.declaration.Output;
import dev.mech.units.Measure;
import dev.mech.units.Swing;
import java.util.List;

/** The keys, parts and results of a fit. */
public final class FitKeys {
    public static final Key<Double> DIAMETER = Key.size("d", "The diameter at which the parts meet.")
            .like("50 mm")
            .required()
            .sized(Series.DIAMETER);
    public static final Key<Double> LENGTH = Key.size("length", "The length over which they meet.")
            .like("50 mm")
            .required()
            .sized(Series.LENGTH)
            .upTo(fit -> 2 * fit.get(DIAMETER));
    static final Key<Swing> INTERFERENCE = Key.swing(
                    "interference", Measure.FILM, "On the diameter; a range runs from the loosest to the tightest.")
            .usually(0, 5e-3)
            .like("40 um")
            .sized(Series.ROUND);
    static final Key<String> TOLERANCE = Key.entry(
                    "tolerance", "H7/s6", () -> FitClass.USUAL, "An ISO 286 fit, for diameters of up to 500 mm.")
            .replaceable(FitElement::otherClasses);
    static final Key<Double> FRICTION = Key.friction("friction", "Friction between the parts.");
    static final Key<Swing> TORQUE =
            Key.swing("torque", Measure.TORQUE, "The torque that it must pass.").like("300 N*m");
    public static final Key<Double> BORE = Key.number("bore", Measure.LENGTH, "The bore of a hollow inner part.")
            .atLeast(0);
    public static final Key<Double> OUTER = Key.size("outer", "The hub's outer diameter.")
            .like("80 mm")
            .required()
            .sized(Series.DIAMETER);
    static final Output LEAST_INTERFERENCE =
            Output.of("min_interference", Measure.FILM, "The interference at the loosest; 0 if that is a clearance.");
    static final Output MOST_INTERFERENCE =
            Output.of("max_interference", Measure.FILM, "The interference at the tightest.");
    static final Output PRESSURE = Output.of("pressure", Measure.STRESS, "The pressure at the tightest.");
    static final Output LEAST_PRESSURE = Output.of("min_pressure", Measure.STRESS, "The pressure at the loosest.");
    static final Output HOOP_STRESS =
            Output.of("hoop_stress", Measure.STRESS, "The hoop stress in the hub's bore, at the tightest.");
    static final Output TORQUE_CAPACITY = Output.of(
            "torque_capacity", Measure.TORQUE, "The torque at which it slips, at the loosest; needs `friction`.");
    static final Output AXIAL_CAPACITY = Output.of(
            "axial_capacity",
            Measure.FORCE,
            "The thrust at which it slips with no torque, at the loosest; needs `friction`.");
    static final Output SLIP_SAFETY = Output.factor("slip_safety", "That torque over the one that it must pass.");
    public static final NodeType INNER =
            MaterialKeys.withMaterial(NodeType.part("inner", "The shaft.", "inner material=AISI1045 CD")
                    .keys(BORE)
                    .results(StrengthKeys.STATIC_SAFETY));
    public static final NodeType HUB =
            MaterialKeys.withMaterial(NodeType.part("hub", "The hub.", "hub outer=80 mm material=AISI1045 CD")
                    .keys(OUTER)
                    .results(StrengthKeys.STATIC_SAFETY));
    public static final NodeType FIT = NodeType.block("fit", "An interference fit.")
            .keys(DIAMETER, LENGTH, INTERFERENCE, TOLERANCE, FRICTION, TORQUE)
            .results(
                    LEAST_INTERFERENCE,
                    MOST_INTERFERENCE,
                    PRESSURE,
                    LEAST_PRESSURE,
                    HOOP_STRESS,
                    TORQUE_CAPACITY,
                    AXIAL_CAPACITY,
                    SLIP_SAFETY)
            .as(NodeType.Role.HUB)
            .holding(List.of(INNER, HUB));

    private FitKeys() {}
}
