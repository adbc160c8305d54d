package dev.mech.cli;

import dev.mech.Mech;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** Which rules run beside the built-in ones. */
final class RuleOptions {
    @Option(names = "--rules", paramLabel = "DIR", description = "Add the DRL files in a folder. DRL is code.")
    private List<Path> folders = new ArrayList<>();

    @Option(
            names = "--no-project-rules",
            description = "Run no DRL but the built-in, as for a checkout that is not trusted.")
    private boolean builtInOnly;

    Mech.Builder builder() {
        Mech.Builder builder = Mech.builder().projectRules(!builtInOnly);
        folders.forEach(builder::rules);
        return builder;
    }
}
