package dev.mech.facts;

/** An {@code allow} clause. Its subject is the block, or the part that it names; its offset tells twins apart. */
public record Waiver(Subject subject, String rule, String reason, int offset) implements Fact {
    /** Whether a check lies in its reach, whatever the rule. */
    public boolean covers(Check check) {
        return subject.part().isEmpty()
                ? subject.block().equals(check.getBlock()) || subject.block().equals(check.getGovernor())
                : subject.equals(check.subject());
    }
}
