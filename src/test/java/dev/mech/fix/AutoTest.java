package dev.mech.fix;

import static java.lang.Math.PI;
import static java.lang.Math.max;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.mech.Designs;
import dev.mech.findings.FileReport;
import dev.mech.findings.Severity;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AutoTest {
    private static final double LEAST = sqrt(4 * 10e3 / (PI * 530e6));

    @Test
    void withoutAStepTheValueIsFoundToATenthOfAPercent() {
        assertThat(Designs.value(
                        Designs.eval("let d = auto 1 mm..900 mm\nbar B: steel AISI1045 CD; d=d axial=10 kN"), "d"))
                .isBetween(LEAST, 1.001 * LEAST);
    }

    @ParameterizedTest
    @CsvSource({
        "1 mm..20 mm step 0.5 mm, 0.005",
        "1 mm..90 mm step 0.01 mm, 0.00491",
        "0.3 mm..20 mm step 2 mm, 0.0063",
        "7 mm..20 mm, 0.007"
    })
    void theValueIsTheFirstStepThatHolds(String range, double expected) {
        assertThat(Designs.value(
                        Designs.eval("let d = auto " + range + "\nbar B: steel AISI1045 CD; d=d axial=10 kN"), "d"))
                .isCloseTo(expected, withinPercentage(1e-7));
    }

    @Test
    void onlyTheBlocksThatUseItCountAndARequirementOnThemDoes() {
        FileReport report = Designs.eval(
                "let d = auto 1 mm..20 mm step 1 mm\nbar B: steel AISI1045 CD; d=d axial=10 kN\nbar Other: steel S235; d=1 mm axial=9 kN\nrequire B.stress < 200 MPa");
        assertThat(Designs.value(report, "d")).isCloseTo(0.008, withinPercentage(1e-7));
        assertThat(Designs.found(report, Severity.ERROR)).containsExactly("bar-static Other");
    }

    @Test
    void valuesThatCannotBeBuiltAreSkipped() {
        assertThat(Designs.value(
                        Designs.eval(
                                "let d = auto 10 mm..40 mm step 1 mm\nbar B: steel AISI1045 CD; d=d bore=20 mm axial=10 kN"),
                        "d"))
                .isCloseTo(0.021, withinPercentage(1e-7));
    }

    @Test
    void aWindowIsFoundThoughBothEndsFail() {
        String journal = "journal J: d=50 mm l=50 mm load=6 kN speed=1500 rpm oil=VG32 clearance=c\nlet c = ";
        double found = Designs.value(Designs.eval(journal + "auto 2 um..900 um"), "c");
        assertThat(Stream.of(found * 0.998, 900e-6)
                        .map(c -> Designs.eval(journal + c + " m").has(Severity.ERROR)))
                .containsOnly(true);
        assertThat(Designs.eval(journal + found + " m").has(Severity.ERROR)).isFalse();
    }

    @Test
    void severalValuesAreSizedTogetherAndNoneCanShrink() {
        String shaft =
                "shaft S: steel AISI1045 CD; speed=900 rpm\nsegment d=a l=100 mm; segment d=b l=300 mm\nbearing at 0; bearing at 400 mm\nload fy=3 kN at 250 mm\nlet a = %s\nlet b = %s";
        FileReport sized = Designs.eval(shaft.formatted("auto 10 mm..80 mm step 1 mm", "auto 10 mm..80 mm step 1 mm"));
        long a = Math.round(1e3 * Designs.value(sized, "a"));
        long b = Math.round(1e3 * Designs.value(sized, "b"));
        assertThat(sized.has(Severity.ERROR)).isFalse();
        assertThat(max(a, b)).isLessThan(50);
        assertThat(Designs.eval(shaft.formatted(a - 1 + " mm", b + " mm")).has(Severity.ERROR))
                .isTrue();
        assertThat(Designs.eval(shaft.formatted(a + " mm", b - 1 + " mm")).has(Severity.ERROR))
                .isTrue();
    }

    @Test
    void aThreadThatNoSizeSuitsSaysSo() {
        assertThat(Designs.found(
                        Designs.eval("joint J: thread=auto grade=4.6 axial=2000 kN; layer t=40 mm"), Severity.ERROR))
                .contains("auto-range J", "joint-separation J");
    }
}
