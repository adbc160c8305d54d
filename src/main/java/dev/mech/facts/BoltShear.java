package dev.mech.facts;

/** The most sheared bolt of a joint that has a shear load. */
public record BoltShear(Subject subject, double force, double shearSafety, double bearingSafety) implements Fact {}
