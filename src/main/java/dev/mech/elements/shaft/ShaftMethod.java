package dev.mech.elements.shaft;

import dev.mech.elements.material.Material;
import dev.mech.elements.strength.Round;
import dev.mech.elements.strength.SectionRating;
import dev.mech.model.evaluation.Node;
import java.util.function.BiFunction;
import java.util.function.DoubleSupplier;
import java.util.function.Function;

/** One shaft under a method of rating its strength. */
interface ShaftMethod {
    String STATIC = "shaft-static";
    String FATIGUE = "shaft-fatigue";

    /** How a hub is held on its seat. */
    enum Grip {
        PRESSED,
        KEYED
    }

    /** A place to rate, with the section on which its stresses act and the segment in which it lies. */
    record Site(Node part, SectionRating rating, Round section, Profile.Piece piece) {}

    /**
     * How its places are rated, now that its loads are known. A safety that is not rated is infinite.
     *
     * @param plain for any place with no notch
     * @param gripped for a hub whose notch no part describes
     */
    record Rater(
            boolean fatigue,
            boolean statics,
            SectionRating plain,
            BiFunction<Grip, Round, SectionRating> gripped,
            Function<Node, Site> notches) {}

    /** As strong and stiff as it is at the shaft's size and temperature. */
    Material material();

    /** The greatest load that ever occurs, over the working one. */
    default double peak() {
        return 1;
    }

    Rater rater(boolean turning, boolean alternates);

    /** Says what its static safety leaves out. Takes the peak transverse shear stress. */
    default void remarkOnShear(DoubleSupplier stress, double staticSafety) {}
}
