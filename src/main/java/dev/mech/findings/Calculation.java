package dev.mech.findings;

import java.util.List;

/** A calculation written out, with what was found in each design that it covers. */
public record Calculation(String text, List<FileReport> reports) {}
