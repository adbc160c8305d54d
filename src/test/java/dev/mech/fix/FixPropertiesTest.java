package dev.mech.fix;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mech.Designs;
import dev.mech.RandomDesigns;
import dev.mech.findings.FileReport;
import dev.mech.findings.Finding;
import dev.mech.findings.Fix;
import dev.mech.findings.Rewrite;
import dev.mech.findings.Severity;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class FixPropertiesTest {
    private static final Pattern UNTOUCHABLE = Pattern.compile(
            "\\b(?:load|axial|moment|torque|force|fy|input|output|power|speed|safety|life|friction|max_\\w+)=\\S+( \\S+)?|allow");

    /** Applies a fix from its published lines and columns alone, as an editor would. */
    static String applied(String text, Fix fix) {
        List<String> lines = new ArrayList<>(text.lines().toList());
        fix.edits().stream()
                .sorted(Comparator.comparingInt(edit -> -edit.location().column()))
                .forEach(edit -> {
                    String line = lines.get(edit.location().line() - 1);
                    lines.set(
                            edit.location().line() - 1,
                            line.substring(0, edit.location().column() - 1)
                                    + edit.text()
                                    + line.substring(edit.location().endColumn() - 1));
                });
        return String.join("\n", lines);
    }

    private static List<String> untouchable(String text) {
        return UNTOUCHABLE
                .matcher(text)
                .results()
                .map(match -> match.group().replaceAll(" \\w+=.*", ""))
                .toList();
    }

    @Property(tries = 200, seed = "7")
    void eachOfferedFixParsesClearsItsFindingAndAddsNoError(@ForAll long seed) {
        String design = new RandomDesigns(seed).anyElement();
        FileReport before = Designs.FULL.check(Designs.file(design));
        assertThat(before.hasInputError()).as(design).isFalse();
        Assume.that(before.has(Severity.ERROR));
        for (Finding finding : before.findings().stream()
                .filter(each -> each.severity() != Severity.NOTE && !each.rule().startsWith("input-"))
                .toList()) {
            assertThat(finding.fixes()).as("%s of %s", finding.rule(), design).hasSizeBetween(1, 3);
            for (Fix fix : finding.fixes().stream().filter(Fix::verified).toList()) {
                String changed = applied(design, fix);
                FileReport after = Designs.eval(changed);
                assertThat(Designs.found(after, finding.severity()))
                        .as(changed)
                        .doesNotContain(finding.rule() + " " + finding.subject());
                assertThat(Designs.found(before, Severity.ERROR))
                        .as(changed)
                        .containsAll(Designs.found(after, Severity.ERROR));
                assertThat(untouchable(changed)).isEqualTo(untouchable(design));
            }
        }
    }

    @Property(tries = 120, seed = "8")
    void fixingSettlesInOneRun(@ForAll long seed, @ForAll boolean warningsToo) {
        String design = new RandomDesigns(seed).anyElement();
        Rewrite first = Designs.FULL.fix(Designs.file(design), warningsToo, false);
        assertThat(first.remaining().hasInputError()).as(design).isFalse();
        assertThat(Designs.found(Designs.eval(design), Severity.ERROR))
                .containsAll(Designs.found(Designs.eval(first.after()), Severity.ERROR));
        assertThat(Designs.FULL
                        .fix(Designs.file(first.after()), warningsToo, false)
                        .changed())
                .as(design)
                .isFalse();
    }
}
