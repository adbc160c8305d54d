package dev.mech.elements.din743;

import static java.lang.Math.pow;

import dev.mech.elements.strength.NotchKeys;
import dev.mech.elements.strength.NotchReader;
import dev.mech.elements.strength.Round;
import dev.mech.elements.strength.StrengthKeys;
import dev.mech.model.declaration.Key;
import dev.mech.model.evaluation.Node;
import dev.mech.syntax.InputRule;
import dev.mech.units.Measure;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Reads the shape of one notch, and the factors that are stated for it. */
final class DinNotchReader {
    private final Node part;
    private final Node defaults;
    private final SizedSteel steel;
    private final boolean hardened;

    /** The second node's Kt and Kf hold where the part states none. */
    DinNotchReader(Node part, Node defaults, SizedSteel steel, boolean hardened) {
        this.part = part;
        this.defaults = defaults;
        this.steel = steel;
        this.hardened = hardened;
    }

    DinNotch shoulder(Round section, double outer, double radius) {
        DinNotch notch = shaped(
                DinNotch.Kind.TURNED,
                section,
                0,
                load -> ShapedNotches.shoulder(load, outer, section.diameter(), radius));
        remarkOnFit(notch, outer, radius);
        return notch;
    }

    /** Any notch but a shoulder, cut in a section. */
    DinNotch in(Round section) {
        TestedNotches tests = new TestedNotches(steel, section.diameter());
        if (part.is(Din743Keys.GROOVE)) {
            return groove(section);
        }
        if (part.is(Din743Keys.HOLE)) {
            return hole(section);
        }
        if (part.is(Din743Keys.KEYWAY)) {
            part.unused("DIN 743 rates both kinds of keyway alike", "remove it", NotchKeys.CUTTER);
            return tested(
                    DinNotch.Kind.TESTED,
                    section,
                    load -> tests.keyway(load, part.get(Din743Keys.KEYWAYS).intValue()));
        }
        if (part.is(Din743Keys.PRESS_FIT)) {
            return tested(DinNotch.Kind.TESTED, section, tests::pressFit);
        }
        if (part.is(Din743Keys.SPLINE)) {
            return tested(
                    DinNotch.Kind.TESTED,
                    section,
                    load -> isCaseHardenedSpline() ? 1 : tests.spline(load, part.get(Din743Keys.FLANK)));
        }
        return other(section);
    }

    /** Its hard layer is already in its notch factor of 1. */
    boolean isCaseHardenedSpline() {
        return part.is(Din743Keys.SPLINE) && hardened && steel.caseHardening();
    }

    private DinNotch other(Round section) {
        boolean bending = states(StrengthKeys.KT) || states(StrengthKeys.KF);
        boolean torsion = states(StrengthKeys.KTS) || states(StrengthKeys.KFS);
        if (part.is(Din743Keys.NOTCH) && !bending && !torsion) {
            throw part.lacks(
                    "its `Kt` or `Kf`",
                    "add Kt=2"
                            + (part.block().type().partOfKind("section").isPresent()
                                    ? "; for a plain place, write `section`"
                                    : ""));
        }
        if (bending != torsion) {
            part.sheet().assume(bending ? "Kts = 1" : "Kt = 1");
        }
        boolean supported = (states(StrengthKeys.KT) && !states(StrengthKeys.KF))
                || (states(StrengthKeys.KTS) && !states(StrengthKeys.KFS));
        Optional<Double> radius = supported ? part.find(NotchKeys.RADIUS) : Optional.empty();
        return shaped(DinNotch.Kind.OTHER, section, 0, load -> ShapedNotches.other(load, radius));
    }

    private DinNotch hole(Round section) {
        double hole = part.get(Din743Keys.HOLE_DIAMETER);
        if (hole * pow(section.diameter(), 2) / 6 >= section.modulus() || hole * section.diameter() >= section.area()) {
            throw part.fail(
                    InputRule.GEOMETRY,
                    Din743Keys.HOLE_DIAMETER,
                    "by DIN 743, " + part.title() + " leaves nothing of a section that is "
                            + part.show(section.diameter(), Measure.LENGTH) + " across",
                    section.bore() > 0
                            ? "its formula is for a solid shaft; in a tube, write a `notch` with its Kt"
                            : "`d` is the hole's diameter, not the shaft's");
        }
        if (hole > 0.3 * section.diameter() * (1 + 1e-9) || section.bore() > 0) {
            part.sheet().caveat("DIN 743's cross hole is in a solid shaft, and at most 0.3 of its diameter");
        }
        return shaped(DinNotch.Kind.OTHER, section, hole, load -> ShapedNotches.hole(load, section.diameter(), hole));
    }

    private DinNotch groove(Round full) {
        boolean sized = Stream.of(NotchKeys.ROOT_DIAMETER, NotchKeys.RADIUS, Din743Keys.GROOVE_WIDTH)
                .anyMatch(part::has);
        Round root = NotchReader.root(
                part,
                full,
                sized ? part.get(NotchKeys.ROOT_DIAMETER) : full.diameter() / TestedNotches.CIRCLIP_RATIO,
                sized);
        TestedNotches tests = new TestedNotches(steel, root.diameter());
        if (!sized) {
            part.sheet()
                    .assume("a circlip groove with the greatest notch factors, on a root of "
                            + part.show(root.diameter(), Measure.LENGTH));
            return tested(DinNotch.Kind.CIRCLIP, root, tests::worstCirclip);
        }
        if (part.has(Din743Keys.GROOVE_WIDTH)) {
            double width = part.get(Din743Keys.GROOVE_WIDTH);
            if (!part.has(NotchKeys.RADIUS)) {
                part.sheet().assume("r = 0.1 width");
            }
            double radius = part.find(NotchKeys.RADIUS).orElse(0.1 * width);
            return tested(
                    DinNotch.Kind.CIRCLIP,
                    root,
                    load -> tests.circlip(load, (full.diameter() - root.diameter()) / 2, width, radius));
        }
        double radius = part.find(NotchKeys.RADIUS)
                .orElseThrow(() -> part.lacks(
                        "its `r` or its `width`", "add r=1 mm for a U-groove, or width=1.6 mm for a circlip's"));
        DinNotch notch = shaped(
                DinNotch.Kind.TURNED,
                root,
                0,
                load -> ShapedNotches.groove(load, full.diameter(), root.diameter(), radius));
        remarkOnFit(notch, full.diameter(), radius);
        return notch;
    }

    private void remarkOnFit(DinNotch notch, double outer, double radius) {
        if (!states(StrengthKeys.KT) || !states(StrengthKeys.KTS)) {
            ShapedNotches.remark(
                    outer,
                    notch.root().diameter(),
                    radius,
                    notch.effect(Load.BENDING).alpha(),
                    part.sheet());
        }
    }

    private boolean states(Key<Double> key) {
        return part.has(key) || defaults.has(key);
    }

    private static Key<Double> alphaKey(Load load) {
        return load == Load.TORSION ? StrengthKeys.KTS : StrengthKeys.KT;
    }

    private Optional<Double> statedAlpha(Load load) {
        return part.find(alphaKey(load)).or(() -> defaults.find(alphaKey(load)));
    }

    private Optional<Double> statedBeta(Load load) {
        Key<Double> key = load == Load.TORSION ? StrengthKeys.KFS : StrengthKeys.KF;
        return part.find(key).or(() -> part.has(alphaKey(load)) ? Optional.empty() : defaults.find(key));
    }

    private DinNotch shaped(DinNotch.Kind kind, Round root, double hole, Function<Load, ShapedNotches.Shape> shapes) {
        Map<Load, NotchEffect> effects = new EnumMap<>(Load.class);
        for (Load load : Load.values()) {
            ShapedNotches.Shape shape = shapes.apply(load);
            NotchEffect effect = ShapedNotches.effect(
                    new ShapedNotches.Shape(statedAlpha(load).orElse(shape.alpha()), shape.gradient()),
                    steel,
                    hardened);
            effects.put(
                    load,
                    statedBeta(load)
                            .map(beta -> new NotchEffect(effect.alpha(), effect.support(), beta))
                            .orElse(effect));
        }
        return new DinNotch(kind, effects, root, hole);
    }

    private DinNotch tested(DinNotch.Kind kind, Round root, ToDoubleFunction<Load> betas) {
        return DinNotch.tested(
                kind,
                root,
                load -> statedBeta(load).or(() -> statedAlpha(load)).orElseGet(() -> {
                    new TestedNotches(steel, root.diameter()).remark(kind == DinNotch.Kind.CIRCLIP, part.sheet());
                    return betas.applyAsDouble(load);
                }));
    }
}
