package dev.mech.facts;

/** A verdict that a waiver covers. */
public record Waived(Verdict verdict, Waiver waiver) implements Fact {
    @Override
    public Subject subject() {
        return verdict.subject();
    }
}
