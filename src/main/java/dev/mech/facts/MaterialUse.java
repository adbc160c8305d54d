package dev.mech.facts;

/** The material of a block or part: its name as the design calls it, and the catalogue entry behind it, if any. */
public record MaterialUse(Subject subject, String kind, String name, String catalogueName) implements Fact {}
