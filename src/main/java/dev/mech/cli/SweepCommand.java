package dev.mech.cli;

import dev.mech.DesignFile;
import dev.mech.Mech;
import dev.mech.MechException;
import dev.mech.findings.FileReport;
import dev.mech.findings.Sweep;
import dev.mech.output.SweepFormat;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Show every margin against one or two `let`s, and where the first check fails.")
final class SweepCommand implements Callable<Integer> {
    private static final int TABLE_STEPS = 11;
    private static final int PLOT_STEPS = 26;

    private enum Form {
        TEXT,
        CSV,
        HTML
    }

    private final Terminal terminal;

    @Parameters(index = "0", paramLabel = "FILE", description = "The design, or - for standard input.")
    private String file = "";

    @Parameters(
            index = "1..2",
            arity = "1..2",
            paramLabel = "NAME=FROM..TO [NAME=FROM..TO]",
            hideParamSyntax = true,
            description = "A `let` and its range, such as P=5kW..30kW.")
    private List<String> ranges = new ArrayList<>();

    @Mixin
    private RuleOptions rules;

    @Mixin
    private CaseOption loadCase;

    @Mixin
    private Destination destination;

    @Option(
            names = "--steps",
            paramLabel = "N",
            description = "How many values in each range; 11 by default, and 26 for a plot.")
    private @Nullable Integer steps;

    @Option(names = "--format", description = "${COMPLETION-CANDIDATES}; by default, as the output's name ends.")
    private @Nullable Form format;

    SweepCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        Mech mech = loadCase.applied(rules.builder(terminal)).build();
        List<DesignFile> designs = new Inputs(List.of(file)).designs(mech, terminal);
        if (designs.size() > 1) {
            throw new MechException("a sweep takes one design, but " + file + " holds " + designs.size());
        }
        Form form = format != null
                ? format
                : destination.endsWith(".html") || destination.endsWith(".htm")
                        ? Form.HTML
                        : destination.endsWith(".csv") ? Form.CSV : Form.TEXT;
        Sweep sweep = mech.sweep(
                designs.get(0),
                ranges,
                steps != null ? steps : form == Form.HTML ? PLOT_STEPS : TABLE_STEPS,
                new Progress(terminal));
        if (!sweep.mistakes().isEmpty()) {
            terminal.account(true).file(new FileReport(sweep.path(), sweep.mistakes(), List.of(), Map.of(), List.of()));
            terminal.err().flush();
            return 2;
        }
        return destination.write(terminal, (out, paint) -> {
            switch (form) {
                case CSV -> SweepFormat.csv(sweep, out);
                case HTML -> out.write(sweep.page());
                default -> SweepFormat.text(sweep, out, paint);
            }
            return 0;
        });
    }
}
