package dev.mech.elements.key;

import static java.lang.Math.max;
import static java.lang.Math.min;

import dev.mech.catalog.Material;
import dev.mech.catalog.Series;
import dev.mech.catalog.Table;
import dev.mech.elements.material.Materials;
import dev.mech.elements.strength.Column;
import dev.mech.facts.ParallelKey;
import dev.mech.model.Key;
import dev.mech.model.Node;
import dev.mech.model.NodeType;
import dev.mech.model.Output;
import dev.mech.model.Sheet;
import dev.mech.model.Working;
import dev.mech.syntax.InputRule;
import dev.mech.units.Measure;
import dev.mech.units.Numbers;
import dev.mech.units.Units;
import java.util.OptionalDouble;
import java.util.function.Supplier;

/** A parallel key between a shaft and a hub (Shigley, section 7-7). */
public final class KeyPart {
    /** In shaft diameters. */
    private static final double LONGEST = 2.5;

    private static final Output SEAT = Output.of("d", Measure.LENGTH, "The diameter of the shaft under it.");
    private static final Key<Double> LENGTH = Key.size("length", "The length that bears.")
            .like("40 mm")
            .required()
            .sized(Series.LENGTH)
            .upTo(key -> LONGEST * key.sheet().number(SEAT));
    private static final Key<Double> WIDTH =
            Key.size("width", "Width; DIN 6885's for the diameter by default.").like("8 mm");
    private static final Key<Double> HEIGHT = Key.size("height", "Height; DIN 6885's for the diameter by default.")
            .like("7 mm");
    private static final Output FORCE = Output.of("force", Measure.FORCE, "The force at the shaft's surface.");
    private static final Output WIDTH_RESULT = Output.of("width", Measure.LENGTH, "Width.");
    private static final Output HEIGHT_RESULT = Output.of("height", Measure.LENGTH, "Height.");
    private static final Output SHEAR_SAFETY = Output.factor("shear_safety", "Safety against shearing off.");
    private static final Output CRUSHING_SAFETY =
            Output.factor("crushing_safety", "Safety against crushing of its sides.");

    public static final NodeType PART = Materials.withMaterial(NodeType.part(
                    "key",
                    "A parallel key under the gear, pulley, sprocket or coupling at its place. It cuts a profile keyway unless one is written.",
                    "key K length=40 mm material=AISI1020 CD")
            .keys(LENGTH, WIDTH, HEIGHT)
            .results(SEAT, FORCE, WIDTH_RESULT, HEIGHT_RESULT, SHEAR_SAFETY, CRUSHING_SAFETY));

    private KeyPart() {}

    public static void compute(Node key, double torque, double diameter, Material shaft) {
        double width = key.find(WIDTH).orElseGet(() -> standard(key, diameter, "width_mm"));
        double height = key.find(HEIGHT).orElseGet(() -> standard(key, diameter, "height_mm"));
        if (max(width, height) >= diameter) {
            throw key.fail(
                    InputRule.GEOMETRY,
                    key.title() + " is as large as its shaft, which is " + key.show(diameter, Measure.LENGTH)
                            + " across",
                    "");
        }
        double length = key.get(LENGTH);
        double force = 2 * torque / diameter;
        Sheet sheet = key.sheet();
        sheet.put(SEAT, diameter);
        sheet.put(FORCE, force);
        sheet.put(WIDTH_RESULT, width);
        sheet.put(HEIGHT_RESULT, height);
        if (length > LONGEST * diameter * (1 + 1e-9)) {
            sheet.caveat("a key over 2.5 diameters long does not bear evenly, as the formula assumes");
        }
        OptionalDouble strength = Materials.of(key, height).find(Material.Trait.YIELD);
        if (strength.isEmpty()) {
            sheet.notChecked("key-strength", "add a material with a yield strength, as in material=AISI1020 CD");
            return;
        }
        double yieldStrength = strength.getAsDouble();
        double shear = 0.577 * yieldStrength * width * length / force;
        double crushing = yieldStrength * height / 2 * length / force;
        double wall = crushing * Column.crushing(shaft).orElse(yieldStrength) / yieldStrength;
        if (wall < min(crushing, key.block().find(NodeType.SAFETY).orElse(1.5)) * (1 - 1e-9)) {
            sheet.caveat(
                    "crushing is checked on the key, but the shaft is softer: the wall of its keyway has a safety of only "
                            + Numbers.format(wall, 3));
        }
        Supplier<Working> loaded = () -> Working.from("Shigley, section 7-7")
                .given("T", torque, Measure.TORQUE, "torque")
                .given("d", diameter, Measure.LENGTH, "shaft")
                .step("F", "2 · {T} / {d}", force, Measure.FORCE)
                .given("l", length, Measure.LENGTH, "length")
                .given("Sy", yieldStrength, Measure.STRESS, "yield strength");
        sheet.put(
                SHEAR_SAFETY,
                shear,
                () -> loaded.get()
                        .given("w", width, Measure.LENGTH, "width")
                        .step("n", "0.577 · {Sy} · {w} · {l} / {F}", shear));
        sheet.put(
                CRUSHING_SAFETY,
                crushing,
                () -> loaded.get()
                        .given("h", height, Measure.LENGTH, "height")
                        .step("n", "{Sy} · {h} · {l} / (2 · {F})", crushing));
        sheet.state(new ParallelKey(key.subject(), force, length, shear, crushing));
    }

    private static double standard(Node key, double diameter, String column) {
        double mm = diameter / Units.MM;
        key.sheet().assume("the section of DIN 6885");
        return Table.covering(Table.named("keys").rows(), "to_mm", mm)
                        .filter(row -> mm >= 6 * (1 - 1e-9))
                        .orElseThrow(() -> key.lacks(
                                "its `width` and `height`", "the table of DIN 6885 covers shafts of 6 to 200 mm"))
                        .number(column)
                * Units.MM;
    }
}
