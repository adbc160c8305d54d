package dev.mech.elements.strength;

import dev.mech.model.evaluation.Sheet;
import dev.mech.model.working.Figure;
import dev.mech.model.working.Working;

/** How one method rates one kind of place: a plain one, or a notch. The stresses are nominal, on the whole section. */
public interface SectionRating {
    String source();

    /** Kf in bending. */
    double notchFactor();

    double fatigueSafety(Stresses stresses, Round section);

    double staticSafety(Stresses stresses, Round section);

    /** The peak nominal von Mises stress. */
    default double stress(Stresses stresses, Round section) {
        return stresses.vonMises();
    }

    Working fatigueWorking(Stresses stresses, Round section);

    Working staticWorking(Stresses stresses, Round section);

    Figure diagram(String where, Stresses stresses, Round section);

    /** Puts its factors on a sheet, as they are under the stresses that govern in fatigue. */
    void publish(Sheet sheet, Stresses stresses, Round section);

    /** The same for loads that alternate, on a block where none of its own do. */
    default SectionRating alternating() {
        return this;
    }
}
