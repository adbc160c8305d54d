package dev.mech.elements.din743;

import static java.lang.Math.max;

import dev.mech.elements.strength.Round;
import dev.mech.kit.Formulas;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/**
 * A place on a shaft, as DIN 743 sees it.
 *
 * @param root the section on which its stresses are nominal
 * @param hole the diameter of a cross hole, or 0
 */
@Formulas
record DinNotch(Kind kind, Map<Load, NotchEffect> effects, Round root, double hole) {
    /** What decides how roughness and yielding count. */
    enum Kind {
        /** A shoulder or a U-groove, whose root yields under a triaxial stress. */
        TURNED,
        /** The same, but tested, at a roughness of 20 µm. */
        CIRCLIP,
        /** Its tests include its surface. */
        TESTED,
        OTHER
    }

    /** One whose factors β are known from tests. */
    static DinNotch tested(Kind kind, Round root, ToDoubleFunction<Load> betas) {
        Map<Load, NotchEffect> effects = new EnumMap<>(Load.class);
        for (Load load : Load.values()) {
            effects.put(load, NotchEffect.tested(betas.applyAsDouble(load)));
        }
        return new DinNotch(kind, effects, root, 0);
    }

    NotchEffect effect(Load load) {
        return effects.getOrDefault(load, NotchEffect.NONE);
    }

    /** γF. */
    double yieldGain(Load load) {
        double factor = kind == Kind.TURNED
                ? effect(load).alpha()
                : kind == Kind.CIRCLIP ? effect(load).beta() : 1;
        return factor < 1.5 ? 1 : factor < 2 ? 1.05 : factor < 3 ? 1.1 : 1.15;
    }

    /** How many times the hole raises a nominal stress; all but infinite if it leaves nothing. */
    double weakening(Load load, Round section) {
        if (hole == 0) {
            return 1;
        }
        double whole = load.of(section.area(), section.modulus(), section.torsionModulus());
        double lost = hole * section.diameter() * (load == Load.AXIAL ? 1 : section.diameter() / 6);
        return whole / max(1e-9 * whole, whole - lost);
    }
}
