package dev.mech.syntax;

import java.util.Locale;

/** The ways in which input can be wrong. Each is reported as a rule whose name starts with {@code input-}. */
public enum InputRule {
    FILE,
    SYNTAX,
    UNIT,
    UNKNOWN,
    DUPLICATE,
    MISSING,
    VALUE,
    CONFLICT,
    GEOMETRY,
    BALANCE,
    CYCLE,
    AUTO,
    LIMIT,
    CONFIG,
    RULES,
    INTERNAL,
    UNUSED,
    IMPLAUSIBLE;

    public String id() {
        return "input-" + name().toLowerCase(Locale.ROOT);
    }

    /** Whether the design can still be computed. */
    public boolean isWarning() {
        return this == UNUSED || this == IMPLAUSIBLE;
    }
}
