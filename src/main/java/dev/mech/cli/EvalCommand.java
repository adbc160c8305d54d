package dev.mech.cli;

import dev.mech.DesignFile;
import dev.mech.Mech;
import dev.mech.report.JsonReporter;
import dev.mech.report.Reporter;
import dev.mech.report.TextReporter;
import dev.mech.report.ValueTable;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Print every result. Design errors do not change the exit status.")
final class EvalCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    private Inputs inputs;

    @Mixin
    private RuleOptions rules;

    @Mixin
    private UnitOptions units;

    @Option(names = "--format", description = "${COMPLETION-CANDIDATES}.")
    private PlainFormat format = PlainFormat.TEXT;

    @Option(names = "--no-fixes", description = "Leave the fixes out of the JSON.")
    private boolean noFixes;

    @Option(
            names = {"-v", "--verbose"},
            description = "List the inputs too, and the checks that were not run.")
    private boolean verbose;

    EvalCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        Mech mech = rules.builder()
                .units(units.system())
                .fixes(format == PlainFormat.JSON && !noFixes)
                .build();
        List<DesignFile> designs = inputs.designs(mech, terminal);
        Reporter reporter = format == PlainFormat.JSON
                ? new JsonReporter(terminal.out(), JsonReporter.Extra.VALUES)
                : new ValueTable(new TextReporter(terminal.out(), terminal.paint(), verbose));
        return Batch.report(designs, mech::eval, terminal, reporter).exitStatus(false) == 2 ? 2 : 0;
    }
}
