package dev.mech.elements.shaft;

import dev.mech.elements.strength.FatigueStrength;
import dev.mech.elements.strength.Notch;
import dev.mech.elements.strength.Round;
import dev.mech.elements.strength.SectionRating;
import dev.mech.elements.strength.StaticStrength;
import dev.mech.elements.strength.StrengthKeys;
import dev.mech.elements.strength.Stresses;
import dev.mech.model.evaluation.Node;
import dev.mech.model.evaluation.Sheet;
import dev.mech.model.working.Figure;
import dev.mech.model.working.Working;
import java.util.Optional;

/**
 * One kind of place, rated by a stress-life method. A safety for which the material lacks a strength is infinite.
 *
 * @param sizeShare the share of a diameter that counts for the size factor
 */
record StressLifeRating(
        Node shaft, Optional<FatigueStrength> fatigue, Optional<StaticStrength> statics, Notch notch, double sizeShare)
        implements SectionRating {
    StressLifeRating at(Notch other) {
        return new StressLifeRating(shaft, fatigue, statics, other, sizeShare);
    }

    private double limit(Round section) {
        return fatigue.orElseThrow().limit(sizeShare * section.diameter());
    }

    @Override
    public String source() {
        return "Shigley, section 7-4";
    }

    @Override
    public double notchFactor() {
        return notch.kf();
    }

    @Override
    public double fatigueSafety(Stresses stresses, Round section) {
        return fatigue.isPresent() ? fatigue.get().safety(stresses, notch, limit(section)) : Double.POSITIVE_INFINITY;
    }

    @Override
    public double staticSafety(Stresses stresses, Round section) {
        return statics.isPresent() ? statics.get().safety(stresses, notch) : Double.POSITIVE_INFINITY;
    }

    @Override
    public Working fatigueWorking(Stresses stresses, Round section) {
        return fatigue.orElseThrow().working(stresses, notch, sizeShare * section.diameter(), shaft.style());
    }

    @Override
    public Working staticWorking(Stresses stresses, Round section) {
        return statics.orElseThrow().working(stresses, notch);
    }

    @Override
    public Figure diagram(String where, Stresses stresses, Round section) {
        return fatigue.orElseThrow().diagram(where, stresses, notch, limit(section));
    }

    @Override
    public void publish(Sheet sheet, Stresses stresses, Round section) {
        sheet.put(StrengthKeys.KT_RESULT, notch.kt());
        sheet.put(StrengthKeys.KF_RESULT, notch.kf());
        if (StrengthKeys.METHODS.of(shaft).notchesEachStress()) {
            sheet.put(StrengthKeys.KTS_RESULT, notch.kts());
            sheet.put(StrengthKeys.KFS_RESULT, notch.kfs());
        }
        fatigue.ifPresent(strength -> sheet.put(
                StrengthKeys.SE_RESULT,
                limit(section),
                () -> strength.limitWorking(sizeShare * section.diameter(), shaft.style())));
    }

    @Override
    public SectionRating alternating() {
        return new StressLifeRating(shaft, fatigue.map(FatigueStrength::alternating), statics, notch, sizeShare);
    }
}
