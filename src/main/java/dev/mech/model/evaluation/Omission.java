package dev.mech.model.evaluation;

import java.util.function.DoubleSupplier;

/** What a result does not tell whoever names it in another block or in a {@code require}. */
public sealed interface Omission {
    /** It is the peak of a load that swings, which a check of fatigue would take as steady. */
    Omission SWING = new Swings();

    record Swings() implements Omission {}

    /** It would be greater with some load that is left out, and that the cure brings in. */
    record Understates(DoubleSupplier fuller, String reason, String cure) implements Omission {}
}
