package dev.mech.elements.key;

import dev.mech.catalog.Series;
import dev.mech.elements.material.MaterialKeys;
import dev.mech.elements.strength.GivenKeys;
import dev.mech.model.declaration.Key;
import dev.mech.model.declaration.NodeType;
import dev.mech.model.declaration.Output;
import dev.mech.model.evaluation.Node;
import dev.mech.units.Measure;
import dev.mech.units.Swing;

/** The keys and results of a parallel key. */
public final class ParallelKeyKeys {
    /** In shaft diameters. */
    static final double LONGEST = 2.5;

    static final Output SEAT = Output.of("d", Measure.LENGTH, "The diameter of the shaft under it.");
    public static final Key<Double> LENGTH = Key.size("length", "Its length, without round ends.")
            .like("40 mm")
            .required()
            .sized(Series.LENGTH)
            .autoSized(ParallelKeyKeys::shortest)
            .upTo(key -> LONGEST * key.sheet().number(SEAT));
    static final Key<Double> WIDTH = Key.size(
                    "width", "Width; by default DIN 6885's, or ANSI B17.1's on a shaft in inches.")
            .like("8 mm");
    static final Key<Double> HEIGHT = Key.size(
                    "height", "Height; by default DIN 6885's, or ANSI B17.1's on a shaft in inches.")
            .like("7 mm");
    static final Key<Double> SHAFT =
            Key.size("d", "The diameter of its shaft.").like("40 mm").required();
    static final Key<Swing> TORQUE = Key.swing(
                    "torque", Measure.TORQUE, "The torque that it passes; the peak of a range counts.")
            .like("200 N*m");
    static final Key<Double> ALLOWABLE = GivenKeys.ALLOWABLE.meaning("The most that `crushing_stress` may be.");
    static final Key<Double> ALLOWABLE_SHEAR =
            GivenKeys.ALLOWABLE_SHEAR.meaning("The most that `shear_stress` may be.");
    static final Output SHEAR_STRESS =
            Output.of("shear_stress", Measure.STRESS, "The mean shear stress across its width.");
    static final Output CRUSHING_STRESS =
            Output.of("crushing_stress", Measure.STRESS, "The pressure on half its height.");
    static final Output BEARING_LENGTH = Output.of(
            "bearing_length",
            Measure.LENGTH,
            "The length that is credited: what lies both on its seat and in its hub.");
    static final Output FORCE = Output.of("force", Measure.FORCE, "The force at the shaft's surface.");
    static final Output WIDTH_RESULT = Output.of("width", Measure.LENGTH, "Width.");
    public static final Output HEIGHT_RESULT = Output.of("height", Measure.LENGTH, "Height.");
    static final Output SHEAR_SAFETY = Output.factor("shear_safety", "Safety against shearing off.");
    static final Output CRUSHING_SAFETY = Output.factor("crushing_safety", "Safety against crushing of its sides.");
    static final Output WALL_SAFETY = Output.factor(
            "wall_safety",
            "Safety against crushing of the keyway's wall, in the shaft or in a gear of known material.");
    public static final NodeType PART = MaterialKeys.withMaterial(NodeType.part(
                    "key",
                    "A parallel key under the gear, pulley, sprocket or coupling at its place. It cuts a profile keyway unless one is written.",
                    "key K length=40 mm material=AISI1020 CD")
            .keys(LENGTH, WIDTH, HEIGHT)
            .results(
                    SEAT,
                    BEARING_LENGTH,
                    FORCE,
                    WIDTH_RESULT,
                    HEIGHT_RESULT,
                    SHEAR_STRESS,
                    CRUSHING_STRESS,
                    SHEAR_SAFETY,
                    CRUSHING_SAFETY,
                    WALL_SAFETY));
    public static final NodeType BLOCK = MaterialKeys.withMaterial(NodeType.block(
                    "key", "One parallel key under a known torque.")
            .as(NodeType.Role.HUB)
            .keys(SHAFT, TORQUE, GivenKeys.POWER, GivenKeys.SPEED, LENGTH, WIDTH, HEIGHT, ALLOWABLE, ALLOWABLE_SHEAR)
            .results(FORCE, WIDTH_RESULT, HEIGHT_RESULT, SHEAR_STRESS, CRUSHING_STRESS, SHEAR_SAFETY, CRUSHING_SAFETY));

    private ParallelKeyKeys() {}

    /** DIN 6885's lengths start at about 0.7 of the shaft's diameter. */
    private static double shortest(Node key) {
        return 0.7
                * (key.isBlock()
                        ? key.get(SHAFT)
                        : key.type()
                                .result("seat")
                                .flatMap(Output::direct)
                                .orElseThrow()
                                .apply(key)
                                .orElseThrow());
    }
}
