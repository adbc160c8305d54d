package dev.mech.facts;

/** A key between a shaft and a hub. */
public record ParallelKey(Subject subject, double force, double length, double shearSafety, double crushingSafety)
        implements Fact {}
