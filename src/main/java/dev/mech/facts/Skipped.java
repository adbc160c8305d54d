package dev.mech.facts;

/** A rule that could not run on a subject, and what to add so that it can. */
public record Skipped(Subject subject, String rule, String reason) implements Fact {}
