package dev.mech.facts;

/** A centrifugal brake's return spring, and what the shoe itself needs, as a force at the spring's arm. */
public record Governor(Subject subject, Subject flyweight, double springForce, double shoeForce) implements Fact {}
