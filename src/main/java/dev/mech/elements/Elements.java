package dev.mech.elements;

import dev.mech.elements.drive.DriveElement;
import dev.mech.elements.drive.MotorElement;
import dev.mech.elements.material.Materials;
import dev.mech.elements.shaft.ShaftElement;
import dev.mech.model.Vocabulary;
import java.util.List;

/** The list of elements. */
public final class Elements {
    public static final Vocabulary VOCABULARY = new Vocabulary(
            List.of(Materials.ELEMENT, MotorElement.ELEMENT, DriveElement.ELEMENT, ShaftElement.ELEMENT),
            Materials.FAMILY_WORDS);

    private Elements() {}
}
