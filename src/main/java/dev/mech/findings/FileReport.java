package dev.mech.findings;

import java.util.List;
import java.util.Map;

/**
 * What was found in one design. A design with an input error has no values and no design findings.
 *
 * @param values filled only by {@code eval}
 * @param expectations filled only by {@code test}
 */
public record FileReport(
        String path,
        List<Finding> findings,
        List<WaivedFinding> waived,
        Map<String, Value> values,
        List<Expectation> expectations) {
    public boolean hasInputError() {
        return findings.stream().anyMatch(Finding::isInputError);
    }

    public boolean has(Severity severity) {
        return findings.stream().anyMatch(finding -> finding.severity() == severity);
    }

    public FileReport withFindings(List<Finding> kept) {
        return new FileReport(path, kept, waived, values, expectations);
    }
}
