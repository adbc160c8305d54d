package dev.mech.findings;

/** A finding that an {@code allow} clause covers. */
public record WaivedFinding(Finding finding, String reason) {}
