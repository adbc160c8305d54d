package dev.mech.facts;

/** A formula or table that was used outside its range, or a value that rests on a doubtful figure. */
public record Caveat(Subject subject, String text) implements Fact {}
