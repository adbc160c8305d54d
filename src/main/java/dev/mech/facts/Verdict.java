package dev.mech.facts;

/** A rule's decision that something is to be reported. Its severity is error, warning or note. */
public record Verdict(String severity, Check check) implements Fact {
    public static Verdict error(Check check) {
        return new Verdict("error", check);
    }

    public static Verdict warning(Check check) {
        return new Verdict("warning", check);
    }

    public static Verdict note(Check check) {
        return new Verdict("note", check);
    }

    @Override
    public Subject subject() {
        return check.subject();
    }

    public String getRule() {
        return check.getRule();
    }
}
