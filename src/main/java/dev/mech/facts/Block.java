package dev.mech.facts;

/** Any block. Its safety is the stated one, or 0 if none is stated. */
public record Block(Subject subject, String kind, String method, double safety) implements Fact {}
