package dev.mech.elements.spline;

import dev.mech.catalog.Series;
import dev.mech.elements.gear.GearKeys;
import dev.mech.elements.material.MaterialKeys;
import dev.mech.model.declaration.Key;
import dev.mech.model.declaration.NodeType;
import dev.mech.model.declaration.Output;
import dev.mech.units.Measure;
import dev.mech.units.Swing;
import dev.mech.units.Units;
import java.util.List;

/** The keys, parts and results of a spline. */
public final class SplineKeys {
    static final Key<Swing> TORQUE = Key.swing(
                    "torque", Measure.TORQUE, "The torque that it passes; the peak of a range counts.")
            .like("900 N*m")
            .required();
    public static final Key<Double> LENGTH = Key.size("length", "The length that bears.")
            .like("30 mm")
            .required()
            .sized(Series.LENGTH)
            .upTo(spline -> SplineElement.flanks(spline).longest());
    static final Key<Double> TEETH = Key.count("z", "The number of teeth.")
            .atLeast(2)
            .like("18")
            .required()
            .sized(Series.COUNT)
            .upTo(spline -> spline.has(SplineKeys.MAJOR) ? 0 : 2 * spline.get(SplineKeys.TEETH));
    static final Key<Double> MODULE = GearKeys.MODULE
            .meaning("The module of an involute spline; a bare number is millimetres.")
            .sized(Series.of("0.5 0.6 0.75 0.8 1 1.25 1.5 1.75 2 2.5 3 4 5 6 8 10", Units.MM));
    static final Key<Double> PITCH = GearKeys.PITCH
            .meaning("Its diametral pitch, in place of `m`: 16 for a 16/32 spline.")
            .sized(Series.of("2.5 3 4 5 6 8 10 12 16 20 24 32 40 48 64 80 128", 1));
    static final Key<Double> MAJOR = Key.size("d", "The major diameter of a straight-sided spline.")
            .like("38 mm")
            .sized(Series.DIAMETER);
    static final Key<Double> MINOR =
            Key.size("minor", "Its minor diameter.").like("32 mm").sized(Series.DIAMETER);
    static final Key<Double> CHAMFER = Key.number(
                    "chamfer", Measure.LENGTH, "The chamfer on its teeth, and on the hub's.")
            .atLeast(0)
            .orElse(0.0)
            .like("0.3 mm");
    static final Key<Double> SHARE = Key.positive("share", Measure.FRACTION, "The share of the teeth that bear.")
            .atMost(1)
            .orElse(0.75)
            .like("50%");
    static final Key<Double> MAX_PRESSURE = Key.positive(
                    "max_pressure",
                    Measure.STRESS,
                    "The most pressure on the flanks; by default the lesser yield strength.")
            .like("40 MPa")
            .with(Key.Trait.UPPER_LIMIT);

    static final Output PRESSURE = Output.of("pressure", Measure.STRESS, "The mean pressure on the flanks that bear.");
    static final Output SAFETY = Output.factor("safety", "The allowed pressure over that.");
    static final Output TORQUE_CAPACITY =
            Output.of("torque_capacity", Measure.TORQUE, "The torque that reaches the allowed pressure.");

    static final NodeType HUB = MaterialKeys.withMaterial(
            NodeType.part("hub", "The hub, if its material is not the shaft's.", "hub material=S355"));
    static final NodeType SPLINE = MaterialKeys.withMaterial(
                    NodeType.block("spline", "An involute or straight-sided spline.")
                            .keys(TORQUE, LENGTH, TEETH, MODULE, PITCH, MAJOR, MINOR, CHAMFER, SHARE, MAX_PRESSURE)
                            .results(PRESSURE, SAFETY, TORQUE_CAPACITY))
            .as(NodeType.Role.HUB)
            .holding(List.of(HUB));

    private SplineKeys() {}
}
