package dev.mech.cli;

import java.util.Locale;

/** The formats of a command that has only two. */
enum PlainFormat {
    TEXT,
    JSON;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
