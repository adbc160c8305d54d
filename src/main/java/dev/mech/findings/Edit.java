package dev.mech.findings;

/** Text that replaces a stretch of the design's own file. */
public record Edit(Location location, String text) {}
