package dev.mech.elements;

import dev.mech.elements.bar.BarElement;
import dev.mech.elements.brake.BrakeElement;
import dev.mech.elements.contact.ContactElement;
import dev.mech.elements.drive.DriveElement;
import dev.mech.elements.drive.MotorElement;
import dev.mech.elements.fit.FitElement;
import dev.mech.elements.joint.JointElement;
import dev.mech.elements.journal.JournalElement;
import dev.mech.elements.material.Materials;
import dev.mech.elements.screw.ScrewElement;
import dev.mech.elements.shaft.ShaftElement;
import dev.mech.elements.spring.SpringElement;
import dev.mech.elements.weld.WeldElement;
import dev.mech.model.Vocabulary;
import java.util.List;

/** The list of elements. */
public final class Elements {
    public static final Vocabulary VOCABULARY = new Vocabulary(
            List.of(
                    Materials.ELEMENT,
                    MotorElement.ELEMENT,
                    DriveElement.ELEMENT,
                    ShaftElement.ELEMENT,
                    BarElement.ELEMENT,
                    JointElement.ELEMENT,
                    ScrewElement.ELEMENT,
                    WeldElement.ELEMENT,
                    ContactElement.ELEMENT,
                    SpringElement.ELEMENT,
                    JournalElement.ELEMENT,
                    BrakeElement.ELEMENT,
                    FitElement.ELEMENT),
            Materials.FAMILY_WORDS);

    private Elements() {}
}
