package dev.mech.facts;

/** A stretch of a shaft with one diameter. */
public record Segment(Subject subject, double start, double end, double diameter, double bore) implements Fact {}
