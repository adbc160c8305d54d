package dev.mech.facts;

/** A group of fillet welds. A safety factor that does not apply, or could not be found, is infinite. */
public record Weld(Subject subject, double leg, double shearStress, double safety, double fatigueSafety)
        implements Fact {}
