package dev.mech.facts;

/** An interference fit. The pressure is at the tightest, and the slip safety at the loosest, or infinite if unknown. */
public record Fit(Subject subject, double minInterference, double maxInterference, double pressure, double slipSafety)
        implements Fact {}
