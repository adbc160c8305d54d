package dev.mech.elements.din743;

import static java.lang.Math.abs;
import static java.lang.Math.sqrt;

import dev.mech.elements.material.Material;
import dev.mech.elements.material.Material.Trait;
import dev.mech.elements.strength.Conflicts;
import dev.mech.elements.strength.Round;
import dev.mech.elements.strength.StrengthKeys;
import dev.mech.elements.strength.StrengthReader;
import dev.mech.elements.strength.Warmed;
import dev.mech.model.declaration.Key;
import dev.mech.model.declaration.NodeType;
import dev.mech.model.evaluation.Node;
import dev.mech.syntax.InputRule;
import dev.mech.units.Measure;
import dev.mech.units.Numbers;
import dev.mech.units.Units;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** A shaft or a bar under DIN 743: its steel and its loading, from which each of its places is rated. */
public final class DinBlock {
    private static final double LEAST_SAFETY = 1.2;
    private static final double TESTED_ROUGHNESS = 20e-6;

    private final Node block;
    private final String staticRule;
    private final String fatigueRule;
    private final SteelReader.Found found;

    /** Takes its greatest diameter, and the names of its rules. */
    public DinBlock(Node block, double largest, String staticRule, String fatigueRule) {
        this.block = block;
        this.staticRule = staticRule;
        this.fatigueRule = fatigueRule;
        refuseStressLifeKeys();
        this.found = SteelReader.read(block, largest, staticRule, fatigueRule);
        if (!isRated()) {
            StrengthReader.lacksStrength(block, staticRule);
            StrengthReader.lacksStrength(block, fatigueRule);
            Stream.concat(
                            Stream.of(block),
                            block.parts().stream()
                                    .filter(part -> part.type()
                                            .key(StrengthKeys.KTS.name())
                                            .isPresent()))
                    .forEach(node -> node.excuse(List.copyOf(node.type().keys())));
        }
        remarkOnRanges();
    }

    /** Refuses the notches that only this method rates, on a block that uses another. */
    public static void refuseParts(Node block, Predicate<Node> own) {
        block.parts().stream().filter(own).findFirst().ifPresent(part -> {
            throw part.fail(
                    InputRule.CONFLICT,
                    part.type().noun() + " on " + block.type().noun() + " belongs to the din743 method, but "
                            + block.title() + " uses " + block.method().label(),
                    "write method=din743, or give its stress concentration instead, as in "
                            + (part.type().key("at").isPresent()
                                    ? "notch Kt=2 Kts=1.6 at 100 mm"
                                    : "Kt=2 Kts=1.6 on the bar"));
        });
    }

    private void refuseStressLifeKeys() {
        String because = "under DIN 743";
        String other = ", or write method=shigley";
        Conflicts.refuse(
                block,
                because,
                "it has its own criteria; choose its case with `mean_stress`" + other,
                StrengthKeys.CRITERION,
                StrengthKeys.STATIC);
        Conflicts.refuse(
                block,
                because,
                "its strengths are minima already; ask for more with `safety`" + other,
                StrengthKeys.RELIABILITY);
        Conflicts.refuse(block, because, "it checks infinite life; remove this for that" + other, StrengthKeys.CYCLES);
        Conflicts.refuse(
                block,
                because,
                "state its own factors, `K1`, `kb`, `ka` and `KV`" + other,
                StrengthKeys.K,
                StrengthKeys.SN,
                StrengthKeys.SE);
        Stream.concat(
                        Stream.of(block),
                        block.parts().stream()
                                .filter(part ->
                                        part.type().key(StrengthKeys.KTS.name()).isPresent()))
                .forEach(node -> Conflicts.refuse(
                        node,
                        because,
                        "it finds Kf from the notch's radius; state `r` or `Kf`" + other,
                        StrengthKeys.Q));
    }

    private void remarkOnRanges() {
        if (block.find(NodeType.SAFETY).filter(safety -> safety < LEAST_SAFETY).isPresent()) {
            block.sheet().caveat("DIN 743 asks for a safety of at least 1.2; the stated one is used");
        }
        if (block.find(StrengthKeys.TEMPERATURE)
                .filter(kelvin -> abs(kelvin - Units.ZERO_CELSIUS - 55) > 95 + 1e-9)
                .isPresent()) {
            block.sheet().caveat("DIN 743 holds from -40 to 150 degC; the strengths at room temperature are used");
            Warmed.doubtBeyond(block, material(), staticRule, fatigueRule);
        }
    }

    /** With the strengths that it has at its size. */
    public Material material() {
        return found.material();
    }

    /** Whether its strengths are known. Nothing else can be rated without them. */
    public boolean isRated() {
        return found.steel().isPresent();
    }

    public double peak() {
        return block.get(Din743Keys.PEAK);
    }

    /** Warns of keys for fatigue where nothing alternates, since a load has then most likely been written as steady. */
    public void reportSteady() {
        block.unused(
                "no stress alternates in " + block.title() + ", so it is not checked in fatigue",
                "if a load comes and goes, write it as a range, as in 0..2 kN; if the part turns, say so",
                Din743Keys.MEAN_STRESS,
                Din743Keys.ROUGHNESS,
                Din743Keys.STRENGTHENING,
                StrengthKeys.FINISH,
                StrengthKeys.KA,
                StrengthKeys.KB);
    }

    /** Says if the transverse shear that the standard leaves out would govern. Takes its peak stress, and the static safety. */
    public void doubtShear(double stress, double staticSafety) {
        double safety = material().get(Trait.YIELD) / (sqrt(3) * peak() * stress);
        if (safety < staticSafety) {
            block.sheet()
                    .caveat("DIN 743 leaves out transverse shear, which governs here, with a safety of "
                            + Numbers.format(safety, 3));
            String cure = "check it with method=shigley too, or thicken it";
            if (Double.isFinite(staticSafety)) {
                block.sheet().doubt(staticSafety / safety, "DIN 743 leaves out its transverse shear", cure, staticRule);
            } else {
                block.sheet().unvouched(staticRule, "DIN 743 leaves out its transverse shear", cure);
            }
        }
    }

    /** A place with no notch. */
    public DinRating plain(Round section) {
        return rating(block, new DinNotch(DinNotch.Kind.OTHER, Map.of(), section, 0), false);
    }

    /** The edge of a pressed hub that no part describes. */
    public DinRating pressed(Round section) {
        return tested(section, new TestedNotches(steel(), section.diameter())::pressFit);
    }

    /** A single keyway that no part describes. */
    public DinRating keyed(Round section) {
        return tested(section, load -> new TestedNotches(steel(), section.diameter()).keyway(load, 1));
    }

    private DinRating tested(Round section, ToDoubleFunction<Load> betas) {
        return rating(block, DinNotch.tested(DinNotch.Kind.TESTED, section, betas), false);
    }

    public DinRating shoulder(Node part, Round section, double outer, double radius) {
        return rating(
                part,
                new DinNotchReader(part, block, steel(), isHardened(part)).shoulder(section, outer, radius),
                false);
    }

    /** Any other notch. The second node's Kt and Kf hold where the part states none. */
    public DinRating notch(Node part, Node defaults, Round section) {
        DinNotchReader reader = new DinNotchReader(part, defaults, steel(), isHardened(part));
        return rating(part, reader.in(section), reader.isCaseHardenedSpline());
    }

    private SizedSteel steel() {
        return found.steel().orElseThrow();
    }

    private <T> Optional<T> stated(Node part, Key<T> key) {
        return part.find(key).or(() -> block.find(key));
    }

    private boolean isHardened(Node part) {
        return part.find(Din743Keys.HARDENED).orElseGet(() -> block.get(Din743Keys.HARDENED));
    }

    private DinRating rating(Node part, DinNotch notch, boolean strengthenedAlready) {
        if (notch.root().diameter() < 7.5 * Units.MM * (1 - 1e-9)) {
            block.sheet().caveat("DIN 743's size factors start at 7.5 mm, and are 1 below that");
        }
        if (isHardened(part)) {
            block.sheet()
                    .notChecked(
                            staticRule,
                            "whether its hard layer cracks under the peak load is left out; DIN 743 checks that against the layer's own strength");
        }
        double strengthening = part.find(Din743Keys.STRENGTHENING).orElseGet(() -> block.get(Din743Keys.STRENGTHENING));
        if (strengthenedAlready && strengthening > 1) {
            Conflicts.refuse(
                    part,
                    "on a case-hardened spline, whose notch factor already has that gain",
                    "remove it",
                    Din743Keys.STRENGTHENING);
            part.sheet().assume("KV = 1, since a case-hardened spline's notch factor already has that gain");
        }
        Strengths.Skin skin = new Strengths.Skin(
                stated(part, StrengthKeys.KA).orElseGet(() -> roughnessFactor(part, notch.kind())),
                strengthenedAlready ? 1 : strengthening,
                isHardened(part),
                stated(part, StrengthKeys.KB),
                stated(part, Din743Keys.GAMMA));
        return new DinRating(steel(), notch, skin, new Proof.Overload(block.get(Din743Keys.MEAN_STRESS), peak()));
    }

    private double roughnessFactor(Node part, DinNotch.Kind kind) {
        if (kind == DinNotch.Kind.TESTED) {
            // The block's own surface is worth stating, whichever notch is rated.
            block.excuse(List.of(Din743Keys.ROUGHNESS));
            return 1;
        }
        double roughness = stated(part, Din743Keys.ROUGHNESS).orElseGet(this::usualRoughness);
        part.sheet().put(Din743Keys.ROUGHNESS_RESULT, roughness);
        if (roughness < 1e-6 * (1 - 1e-9) || steel().tensile() > 2000 * Units.MPA) {
            part.sheet()
                    .caveat(
                            "DIN 743's roughness factor holds for Rz from 1 um, and for a tensile strength up to 2000 MPa");
        }
        return steel().roughnessFactor(roughness)
                / (kind == DinNotch.Kind.CIRCLIP ? steel().roughnessFactor(TESTED_ROUGHNESS) : 1);
    }

    private double usualRoughness() {
        double roughness = switch (block.get(StrengthKeys.FINISH)) {
            case GROUND -> 3.2e-6;
            case MACHINED -> 12.5e-6;
            case HOT_ROLLED, FORGED -> 200e-6;
        };
        block.sheet().assume("Rz = " + block.show(roughness, Measure.FILM) + ", by its finish");
        return roughness;
    }
}
