package dev.mech.findings;

import java.util.Locale;

/** How much a finding matters, worst first. */
public enum Severity {
    ERROR,
    WARNING,
    NOTE;

    /** The name as the output formats spell it. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
