package dev.mech.engine;

import dev.mech.io.Resources;

/** The program's version, which the build writes into a resource. */
public final class Version {
    private Version() {}

    public static String read() {
        return Resources.text(Version.class, "version.txt").strip();
    }
}
