package dev.mech.cli;

import dev.mech.DesignFile;
import dev.mech.Mech;
import dev.mech.report.JsonReporter;
import dev.mech.report.Reporter;
import dev.mech.report.TextReporter;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Report what fails in designs, with verified fixes.")
final class CheckCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    private Inputs inputs;

    @Mixin
    private RuleOptions rules;

    @Option(names = "--format", description = "${COMPLETION-CANDIDATES}.")
    private PlainFormat format = PlainFormat.TEXT;

    @Option(names = "--no-fixes", description = "Do not search for fixes.")
    private boolean noFixes;

    @Option(
            names = {"-v", "--verbose"},
            description = "List the checks that were not run, and the waived findings.")
    private boolean verbose;

    CheckCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        Mech mech = rules.builder().fixes(!noFixes).build();
        List<DesignFile> designs = inputs.designs(mech, terminal);
        Reporter reporter = format == PlainFormat.JSON
                ? new JsonReporter(terminal.out(), JsonReporter.Extra.NONE)
                : new TextReporter(terminal.out(), terminal.paint(), verbose);
        return Batch.report(designs, mech::check, terminal, reporter).exitStatus(false);
    }
}
