package dev.mech.cli;

import dev.mech.MechException;
import dev.mech.findings.FileReport;
import dev.mech.findings.Finding;
import dev.mech.findings.RuleInfo;
import dev.mech.units.Spelling;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.Stream;
import picocli.CommandLine.Option;

/** Which rules' findings are shown. A file that was not understood is always reported. */
final class RuleFilter {
    @Option(
            names = "--select",
            split = ",",
            paramLabel = "RULE",
            description = "Report only these rules; `shaft` means every shaft-... rule.")
    private List<String> selected = new ArrayList<>();

    @Option(names = "--ignore", split = ",", paramLabel = "RULE", description = "Do not report these rules.")
    private List<String> ignored = new ArrayList<>();

    static MechException unknown(String name, Collection<String> known) {
        return new MechException("there is no rule called `" + name + "`; "
                + Spelling.didYouMean(name, known).orElse("`mech rules` lists them"));
    }

    /** A mistyped name would select nothing, and so pass everything. */
    void refuseUnknown(Supplier<List<RuleInfo>> rules) {
        if (selected.isEmpty() && ignored.isEmpty()) {
            return;
        }
        List<String> known = rules.get().stream().map(RuleInfo::name).toList();
        for (String name : Stream.concat(selected.stream(), ignored.stream()).toList()) {
            if (known.stream().noneMatch(rule -> names(name, rule))) {
                throw unknown(name, known);
            }
        }
    }

    private static boolean names(String written, String rule) {
        String name = written.strip().toLowerCase(Locale.ROOT).replaceFirst("-?\\*?$", "");
        return rule.equals(name) || rule.startsWith(name + "-");
    }

    private boolean shows(Finding finding) {
        return finding.isInputError()
                || ((selected.isEmpty() || selected.stream().anyMatch(name -> names(name, finding.rule())))
                        && ignored.stream().noneMatch(name -> names(name, finding.rule())));
    }

    FileReport apply(FileReport report) {
        return new FileReport(
                report.path(),
                report.findings().stream().filter(this::shows).toList(),
                report.waived().stream()
                        .filter(waived -> shows(waived.finding()))
                        .toList(),
                report.values(),
                report.expectations());
    }
}
