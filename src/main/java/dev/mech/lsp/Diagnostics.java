package dev.mech.lsp;

import dev.mech.findings.Finding;
import dev.mech.findings.Fix;
import dev.mech.findings.Location;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;

/** Findings as diagnostics, and their fixes as quick fixes. Fixes are searched for only when they are asked for. */
final class Diagnostics {
    private Diagnostics() {}

    static List<Diagnostic> of(Document document) {
        return document.findings().stream()
                .map(finding -> diagnostic(document, finding))
                .toList();
    }

    private static Diagnostic diagnostic(Document document, Finding finding) {
        DiagnosticSeverity severity = switch (finding.severity()) {
            case ERROR -> DiagnosticSeverity.Error;
            case WARNING -> DiagnosticSeverity.Warning;
            case NOTE ->
                finding.rule().equals("not-checked") ? DiagnosticSeverity.Hint : DiagnosticSeverity.Information;
        };
        Location at = finding.location();
        String elsewhere = at.path().equals(document.source().name()) ? "" : at.path() + ":" + at.line() + ": ";
        return new Diagnostic(
                Document.range(document.span(at)),
                elsewhere + finding.message() + (finding.help().isEmpty() ? "" : "\n" + finding.help()),
                severity,
                "mech",
                finding.rule());
    }

    /** For the findings on the lines of a range. */
    static List<CodeAction> quickFixes(Document document, Range range) {
        Predicate<Finding> asked =
                finding -> finding.location().line() - 1 <= range.getEnd().getLine()
                        && finding.location().endLine() - 1 >= range.getStart().getLine();
        List<CodeAction> actions = new ArrayList<>();
        for (Finding finding : document.sound()
                .map(analysis -> analysis.report(asked).findings())
                .orElse(List.of())) {
            for (Fix fix : finding.fixes().stream().filter(Fix::verified).toList()) {
                CodeAction action = new CodeAction(fix.summary());
                action.setKind(CodeActionKind.QuickFix);
                action.setDiagnostics(List.of(diagnostic(document, finding)));
                action.setIsPreferred(fix.equals(finding.fixes().get(0)));
                action.setEdit(new WorkspaceEdit(Map.of(
                        document.uri(),
                        fix.edits().stream()
                                .map(edit -> new TextEdit(Document.range(document.span(edit.location())), edit.text()))
                                .toList())));
                actions.add(action);
            }
        }
        return actions;
    }
}
