package dev.mech.facts;

/** A cross-section under known loads. A safety factor that does not apply, or could not be found, is infinite. */
public record Bar(Subject subject, double stress, double staticSafety, double fatigueSafety, double bucklingSafety)
        implements Fact {}
