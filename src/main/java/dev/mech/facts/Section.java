package dev.mech.facts;

/**
 * The strength of a shaft at a shoulder, keyway, groove, notch or section, or, with the kind "segment", at the worst
 * plain place of a segment. There, the worst place in fatigue need not be the worst one statically.
 */
public record Section(
        Subject subject,
        String kind,
        Subject segment,
        double diameter,
        double notchFactor,
        double fatigueSafety,
        double fatigueAt,
        double staticSafety,
        double staticAt)
        implements Fact {
    /** Its kind and name for a message, without saying the kind twice. */
    public String label() {
        return subject.part().startsWith(kind) ? subject.part() : kind + " " + subject.part();
    }
}
