package dev.mech.findings;

/** An {@code expect} line, and what was found in its place if it does not hold. */
public record Expectation(String claim, Location location, boolean holds, String found) {}
