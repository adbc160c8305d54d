package dev.mech.facts;

/** How the shaft bends under a gear. A limit that is not stated is infinite. */
public record GearSeat(
        Subject subject, double at, double slope, double maxSlope, double deflection, double maxDeflection)
        implements Fact {}
