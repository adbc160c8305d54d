package dev.mech.facts;

/** An {@code auto} for which no value in its range leaves the design without an error. */
public record FailedAuto(Subject subject, String name, String shown) implements Fact {}
