package dev.mech.cli;

import dev.mech.Mech;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The units in which values are shown. */
final class UnitOptions {
    private enum Choice {
        SI,
        US
    }

    @Option(
            names = "--units",
            paramLabel = "si|us",
            description = "Show values in this system, not in the file's own units.")
    private @Nullable Choice choice;

    Mech.UnitSystem system() {
        return choice == null ? Mech.UnitSystem.AS_WRITTEN : Mech.UnitSystem.valueOf(choice.name());
    }
}
