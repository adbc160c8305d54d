package dev.mech.elements.shaft;

import static java.lang.Math.abs;
import static java.lang.Math.min;

import dev.mech.elements.assembly.Sizes;
import dev.mech.elements.drive.DriveKeys;
import dev.mech.elements.gear.GearKeys;
import dev.mech.elements.key.KeyPart;
import dev.mech.elements.key.KeySection;
import dev.mech.elements.key.ParallelKeyKeys;
import dev.mech.elements.material.Material;
import dev.mech.elements.material.Materials;
import dev.mech.elements.strength.Heat;
import dev.mech.elements.strength.Round;
import dev.mech.elements.strength.StrengthKeys;
import dev.mech.model.evaluation.Node;
import dev.mech.syntax.InputRule;
import dev.mech.units.Measure;
import dev.mech.units.Units;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The keys of a shaft: what each drives, and how much of it bears. */
record Keying(Layout layout, Material material, double peak) {
    void compute() {
        Node shaft = layout.shaft();
        List<Node> wheels =
                shaft.parts().stream().filter(DriveKeys::passesTorque).toList();
        List<Node> keys = shaft.parts(ShaftKeys.KEY);
        shaft.evaluation()
                .attemptAll(keys.stream()
                        .<Runnable>map(key -> () -> rate(key, at(key, wheels)))
                        .toList());
        for (Node keyway : shaft.parts(ShaftKeys.KEYWAY)) {
            if (at(keyway, keys).isEmpty()) {
                Profile.Piece seat = layout.profile().seat(layout.at(keyway));
                KeySection.forShaft(seat.section().diameter(), seat.node().isInInches(ShaftKeys.DIAMETER))
                        .ifPresent(section -> state(
                                keyway, at(keyway, wheels).stream().findFirst().orElse(shaft), 0, section));
            }
        }
    }

    private List<Node> at(Node key, List<Node> parts) {
        return parts.stream()
                .filter(part -> abs(layout.at(part) - layout.at(key))
                        <= 1e-6 * layout.profile().length())
                .toList();
    }

    private void rate(Node key, List<Node> above) {
        double at = layout.at(key);
        if (above.isEmpty()) {
            throw key.fail(
                    InputRule.GEOMETRY,
                    ShaftKeys.AT,
                    "there is no gear, pulley, sprocket or coupling at " + key.show(at, Measure.LENGTH) + " for "
                            + key.title() + " to drive",
                    "give the key the same place as its part");
        }
        Profile profile = layout.profile();
        Profile.Piece seat = profile.seat(at);
        Node hub = Collections.max(
                above, Comparator.comparingDouble(part -> part.sheet().number(DriveKeys.TORQUE)));
        double length = key.get(ParallelKeyKeys.LENGTH);
        double inHub = Sizes.width(hub) > 0 ? min(length, Sizes.width(hub)) : length;
        KeySection section =
                KeyPart.section(key, seat.section().diameter(), seat.node().isInInches(ShaftKeys.DIAMETER));
        KeyPart.compute(
                key,
                section,
                hub.sheet().number(DriveKeys.TORQUE),
                seat.section().diameter(),
                seated(at, inHub),
                Stream.concat(
                                Stream.of(material),
                                above.stream()
                                        .filter(part -> part.is(ShaftKeys.GEAR))
                                        .map(gear -> Materials.peek(
                                                gear, gear.find(GearKeys.FACE).orElse(0.0))))
                        .toList());
        state(key, hub, length, section);
        doubt(key, section);
    }

    /** A key is rated at the working torque, and cold. */
    private void doubt(Node key, KeySection section) {
        doubt(key, peak, "it is rated without its shaft's `peak`");
        layout.shaft().find(StrengthKeys.TEMPERATURE).ifPresent(kelvin -> {
            Heat heat = Heat.at(Materials.peek(key, section.height()).family(), kelvin - Units.ZERO_CELSIUS);
            doubt(
                    key,
                    1 / heat.yieldShare(),
                    "it is rated cold, though its shaft is at " + key.show(kelvin, Measure.TEMPERATURE));
        });
    }

    private static void doubt(Node key, double factor, String reason) {
        key.sheet().doubt(factor, reason, "choose a key that has this much in hand", "key-strength");
    }

    private double seated(double at, double length) {
        double onSeat = layout.profile()
                .lay(at, length)
                .within(layout.profile().run(at))
                .length();
        return length - onSeat < layout.profile().tolerance() ? length : onSeat;
    }

    private void state(Node key, Node hub, double length, KeySection section) {
        Round seat = layout.profile().seat(layout.at(key)).section();
        key.sheet()
                .state(KeyseatBuilder.builder()
                        .subject(key.subject())
                        .hub(hub.subject())
                        .length(length)
                        .seated(seated(layout.at(key), length))
                        .depth(section.depth())
                        .hubDepth(section.hubDepth())
                        .wall(seat.bore() > 0 ? (seat.diameter() - seat.bore()) / 2 : Double.POSITIVE_INFINITY)
                        .build());
    }
}
