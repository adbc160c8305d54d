package dev.mech.elements.shaft;

import static java.lang.Math.PI;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.mech.Designs;
import dev.mech.findings.FileReport;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Expected values are the closed forms for a uniform beam (Shigley, table A-9). */
class ExtremeShaftsTest {
    private static final double RIGIDITY = 207e9 * PI * pow(0.05, 4) / 64;
    private static final String HEAD = "shaft S: steel AISI1045 CD; speed=0\n";

    @Test
    void segmentsFromAHundredthOfAMillimetreToTenMetres() {
        FileReport report = Designs.eval(
                HEAD
                        + "segment d=50 mm l=10 m; segment d=50 mm l=0.01 mm; segment d=50 mm l=0.01 mm; segment d=50 mm l=10 m\nbearing A at 0; bearing at S.length\nload fy=10 N at 10.00001 m");
        assertThat(Designs.value(report, "S.deflection"))
                .isCloseTo(10 * pow(20.00002, 3) / (48 * RIGIDITY), withinPercentage(1e-7));
        assertThat(Designs.value(report, "S.critical_speed"))
                .isCloseTo(
                        pow(PI / 20.00002, 2) * sqrt(RIGIDITY / (7850 * PI * 0.025 * 0.025)), withinPercentage(0.01));
    }

    @Test
    void loadsAMicrometreApartOnThreeBearings() {
        FileReport report = Designs.eval(
                HEAD
                        + "segment d=50 mm l=2 m\nbearing A at 0; bearing B at 1 m; bearing C at 2 m\nload fy=-800 N at 499.9995 mm; load fy=-800 N at 500.0005 mm");
        assertThat(Designs.value(report, "S.A.fy")).isCloseTo(1600 * 13.0 / 32, withinPercentage(1e-7));
        assertThat(Designs.value(report, "S.C.fy")).isCloseTo(-1600 * 3.0 / 32, withinPercentage(1e-7));
    }

    @Test
    void twoBearingsAMicrometreApartClampTheShaft() {
        FileReport report =
                Designs.eval(HEAD + "segment d=50 mm l=1 m\nbearing A at 0; bearing B at 1 um\nload fy=100 N at 1 m");
        assertThat(Designs.value(report, "S.deflection")).isCloseTo(100 / (3 * RIGIDITY), withinPercentage(1e-3));
        assertThat(Designs.value(report, "S.B.fy")).isCloseTo(-1e8, withinPercentage(1e-6));
    }

    @Test
    void aLoadOnABearingBendsNothing() {
        FileReport report = Designs.eval(
                HEAD
                        + "segment d=50 mm l=0.1 m; segment d=60 mm l=0.2 m; segment d=50 mm l=0.4 m\nbearing A at 0; bearing B at 300 mm; bearing C at 0.7 m\nload fy=-5 kN at 0.3 m");
        assertThat(Designs.value(report, "S.B.fy")).isEqualTo(5000);
        assertThat(Designs.value(report, "S.moment")).isZero();
        assertThat(Designs.value(report, "S.static_safety")).isInfinite();
    }

    @Test
    void aLoadOnAStepStressesTheThinnerSide() {
        FileReport report = Designs.eval(
                HEAD
                        + "segment d=60 mm l=0.1 m; segment d=60 mm l=0.2 m; segment d=50 mm l=0.3 m\nbearing at 0; bearing at 0.6 m\nload fy=-4 kN at 300 mm");
        assertThat(Designs.value(report, "S.static_safety"))
                .isCloseTo(530e6 * PI * pow(0.05, 3) / 32 / 600, withinPercentage(1e-9));
    }

    @Test
    void fiveHundredPartsGiveTheAnswerOfOne() {
        String segments = "segment d=50 mm l=4 mm\n".repeat(250);
        String loads = IntStream.range(0, 250)
                .mapToObj(i -> "load fy=2 N/mm from %d mm to %d mm\n".formatted(4 * i, 4 * i + 4))
                .collect(Collectors.joining());
        assertThat(Designs.value(
                        Designs.eval(HEAD + segments + loads + "bearing at 0; bearing at 1 m"), "S.deflection"))
                .isCloseTo(5 * 2000 / (384 * RIGIDITY), withinPercentage(1e-7));
    }

    @Test
    void theWorstPlaceIsFoundInsideASpreadLoad() {
        FileReport report = Designs.eval(
                HEAD + "segment d=50 mm l=1 m\nbearing at 0; bearing at 1 m\nload fy=-8 kN/m from 0 to 0.5 m");
        assertThat(Designs.value(report, "S.static_at")).isCloseTo(0.375, within(1e-5));
        assertThat(Designs.value(report, "S.moment")).isCloseTo(9 * 8000.0 / 128, withinPercentage(1e-7));
    }
}
