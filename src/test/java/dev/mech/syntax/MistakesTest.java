package dev.mech.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mech.Designs;
import dev.mech.Run;
import dev.mech.findings.FileReport;
import dev.mech.findings.Finding;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class MistakesTest {
    private static final String SHAFT =
            "shaft S: steel; speed=1000 rpm Su=600 MPa Sy=400 MPa\nsegment d=30 mm l=100 mm\nbearing A at 0 mm\nbearing B at 100 mm";

    @TestFactory
    Stream<DynamicTest> eachMistakeGetsOneFindingAtItsPlace() {
        return Designs.cases(MistakesTest.class, "mistakes.txt")
                .map(mistake -> DynamicTest.dynamicTest(mistake.getKey(), () -> {
                    String[] expected = mistake.getKey().split(" ", 3);
                    FileReport report = Designs.eval(mistake.getValue().replace("SHAFT", SHAFT));
                    List<Finding> findings = report.findings().stream()
                            .filter(finding -> finding.rule().startsWith("input-"))
                            .toList();
                    assertThat(findings.stream()
                                    .map(finding -> finding.rule() + " "
                                            + finding.location().line() + ":"
                                            + finding.location().column()))
                            .as("%s: %s", mistake.getKey(), Designs.messages(report))
                            .containsExactly("input-" + expected[0] + " " + expected[1]);
                    assertThat(findings.get(0).message() + "; "
                                    + findings.get(0).help())
                            .contains(expected[2]);
                    assertThat(report.values().isEmpty()).as("has no numbers").isEqualTo(report.hasInputError());
                }));
    }

    @Test
    void aFirstDraftHearsOfAllThatItLacks() {
        assertThat(Designs.messages(Designs.eval("shaft S: steel AISI1035 CD; gear z=75 m=4 at 0.2m;")))
                .satisfiesExactly(
                        segments ->
                                assertThat(segments).contains("needs at least one segment", "segment d=30 mm l=50 mm"),
                        bearings -> assertThat(bearings)
                                .contains("needs at least two bearings", "bearing A model=6206 at 0 mm"),
                        speed -> assertThat(speed).contains("needs a speed", "speed=1450 rpm"));
    }

    @Test
    void anEmptyFileDoesNotPassInSilence() {
        assertThat(Designs.messages(Designs.eval("# to do\n")))
                .singleElement()
                .asString()
                .contains("describes nothing");
    }

    @Test
    void aCopyFromATerminalIsNamedAsSuch() {
        assertThat(Run.withInput("\u001B[32mlet a = 1\u001B[0m", "check", "-").out())
                .contains("colour codes");
    }

    @Test
    void everyMistakeOfAFileShowsInOneRun() {
        FileReport report = Designs.eval("""
                let a = (1 +
                shaft S: steel AISI9999; speed=1000 finish=polished
                  segment d=30 mm l=100 mm
                  bearing A at 0 mm lief=3 h
                  bearing B at 200 mm
                  load fy=2 * * 3 fz=4 kg*m at 10 mm
                bar B: d=nothing axial=1 N ) torque=3
                """);
        assertThat(report.findings().stream().map(finding -> finding.location().line() + " " + finding.rule()))
                .containsExactly(
                        "1 input-syntax",
                        "2 input-unknown",
                        "2 input-unit",
                        "2 input-unknown",
                        "4 input-unknown",
                        "5 input-geometry",
                        "6 input-syntax",
                        "6 input-unit",
                        "7 input-unknown",
                        "7 input-syntax",
                        "7 input-unit");
    }
}
