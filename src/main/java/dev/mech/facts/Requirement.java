package dev.mech.facts;

import dev.mech.units.Measure;

/** A {@code require} statement, with both sides worked out. Its subject's block is the text of its left side. */
public record Requirement(
        Subject subject, double value, double limit, Measure measure, boolean upperLimit, boolean strict, String text)
        implements Fact {}
