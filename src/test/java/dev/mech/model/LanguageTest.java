package dev.mech.model;

import static java.lang.Math.cbrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.mech.DesignFile;
import dev.mech.Designs;
import dev.mech.findings.Expectation;
import dev.mech.findings.FileReport;
import dev.mech.findings.Severity;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LanguageTest {
    private static final String BAR = "bar B: steel AISI1045 CD; width=10 mm height=10 mm axial=40 kN\n";
    private static final String SHAFT =
            "shaft S: steel AISI1045 CD; speed=1000 rpm\nsegment d=20 mm l=400 mm\nbearing A at 0 mm\nbearing B at S.length\nload fy=-1 kN at 200 mm\n";

    private static List<String> misses(String text) {
        return Designs.QUICK.test(Designs.file(text)).expectations().stream()
                .filter(expectation -> !expectation.holds())
                .map(Expectation::found)
                .toList();
    }

    @Test
    void blocksFeedEachOtherInAnyOrder() {
        FileReport report = Designs.eval(
                "bar Post: steel; width=10 mm height=10 mm axial=2 * reaction\nlet reaction = S.A.RADIAL\n" + SHAFT);
        assertThat(Designs.value(report, "Post.stress")).isCloseTo(10e6, withinPercentage(1e-9));
    }

    @Test
    void aPartWinsOverAResultAndAResultOverAnInput() {
        FileReport report = Designs.eval(
                SHAFT
                        + "section mass at 0\nbearing C model=6204 at 100 mm life=1 h\nlet lasts = S.C.life\nlet sag = S.mass.deflection");
        assertThat(report.values()).doesNotContainKey("S.mass");
        assertThat(Designs.value(report, "lasts"))
                .isEqualTo(Designs.value(report, "S.C.life"))
                .isGreaterThan(3600);
        assertThat(Designs.value(report, "sag")).isZero();
    }

    @Test
    void setGivesDefaultsToBlocksButNotToBearings() {
        FileReport report = Designs.eval(SHAFT.replace("bearing A", "bearing A model=6204 life=1 h") + BAR
                + "safety=1.1\nset safety=3 method=classic");
        assertThat(Designs.value(report, "S.safety")).isEqualTo(3);
        assertThat(Designs.value(report, "B.safety")).isEqualTo(1.1);
        assertThat(Designs.value(report, "S.A.required_capacity")).isCloseTo(500 * cbrt(0.06), withinPercentage(1e-9));
    }

    @Test
    void theUsingFileWinsOverWhatItUses(@TempDir Path folder) throws IOException {
        Designs.write(
                folder,
                "lib/base.mech",
                "let side = 1 mm\nlet force = 2 kN\nmaterial Mild: steel S235\nset safety=4\nbar Unseen: steel; d=1 mm axial=9 kN");
        Designs.write(folder, "lib/more.mech", "use \"base.mech\"\nlet area = side^2");
        Path design = Designs.write(
                folder,
                "a.mech",
                "use \"lib/more.mech\"\nuse \"lib/base.mech\"\nlet side = 10 mm\nbar B: material=Mild width=side height=side axial=force");
        FileReport report = Designs.QUICK.eval(DesignFile.of(design));
        assertThat(Designs.value(report, "B.static_safety")).isCloseTo(235 / 20.0, withinPercentage(1e-9));
        assertThat(Designs.value(report, "area")).isCloseTo(1e-4, withinPercentage(1e-9));
        assertThat(Designs.value(report, "B.safety")).isEqualTo(4);
        assertThat(report.values()).doesNotContainKey("Unseen.stress");
    }

    @Test
    void usedFilesThatDisagreeOrUseEachOtherAreErrors(@TempDir Path folder) throws IOException {
        Designs.write(folder, "one.mech", "let a = 1");
        Designs.write(folder, "two.mech", "let a = 2");
        Path both = Designs.write(folder, "both.mech", "use \"one.mech\"\nuse \"two.mech\"");
        Path loop = Designs.write(folder, "loop.mech", "use \"pool.mech\"");
        Designs.write(folder, "pool.mech", "use \"loop.mech\"");
        assertThat(Designs.messages(Designs.QUICK.check(DesignFile.of(both))))
                .singleElement()
                .asString()
                .contains("`a` comes from both");
        assertThat(Designs.messages(Designs.QUICK.check(DesignFile.of(loop))))
                .singleElement()
                .asString()
                .matches("input-cycle: .*loop.mech -> .*pool.mech -> .*loop.mech.*");
    }

    @Test
    void aWaiverCoversOnlyItsRuleAndItsPart() {
        FileReport report =
                Designs.eval(SHAFT + "allow shaft-slope on A \"self-aligning\"\nallow shaft-twist \"spare\"");
        assertThat(Designs.found(report, Severity.ERROR)).containsExactly("shaft-slope S.B");
        assertThat(Designs.found(report, Severity.WARNING)).contains("unused-waiver S");
        assertThat(report.waived())
                .singleElement()
                .satisfies(waived -> assertThat(
                                waived.reason() + " " + waived.finding().subject())
                        .isEqualTo("self-aligning S.A"));
    }

    @Test
    void waivingOneNotchDoesNotHideAnotherPlace() {
        String overloaded =
                SHAFT.replace("-1 kN", "-3 kN") + "allow shaft-slope \"flexible\"\nnotch N Kt=3 at 100 mm\n";
        assertThat(Designs.found(Designs.eval(overloaded), Severity.ERROR)).containsExactly("shaft-fatigue S.N");
        assertThat(Designs.found(Designs.eval(overloaded + "allow shaft-fatigue on N \"tested\""), Severity.ERROR))
                .containsExactly("shaft-fatigue S.segment1");
    }

    @Test
    void aWarningAboutTheInputCanBeWaivedButAnErrorCannot() {
        assertThat(Designs.messages(Designs.eval(
                                "bar Ring: steel S235; d=6 m axial=1 N\nallow input-implausible \"a kiln\""))
                        .stream()
                        .filter(message -> !message.startsWith("method-range")))
                .isEmpty();
        assertThat(Designs.eval("bar B: steel; d=6 axial=1 N\nallow input-unit \"no\"")
                        .hasInputError())
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource({"<, 1", "<=, 0", ">, 1", ">=, 0"})
    void aValueOnItsLimitMeetsOnlyALimitThatIncludesIt(String relation, int errors) {
        assertThat(Designs.found(Designs.eval(BAR + "require B.stress " + relation + " 400 MPa"), Severity.ERROR))
                .hasSize(errors);
    }

    @Test
    void everyKindOfExpectationCanFail() {
        assertThat(
                        misses(
                                BAR
                                        + "expect B.stress = 400 MPa\nexpect B.stress = 403 MPa +- 1%\nexpect B.stress = 398 MPa +- 2.5 MPa\nexpect B.stress > 399 MPa\nexpect warning bar-static on B\nexpect no error\nexpect B.method = shigley"))
                .isEmpty();
        assertThat(
                        misses(
                                BAR
                                        + "expect B.stress = 405 MPa +- 1%\nexpect B.stress < 400 MPa\nexpect error bar-static\nexpect no bar-static\nexpect warning bar-static on C\nexpect no bar-statc\nexpect B.stres = 1\nexpect B.stress = 400 MPa +- 1 mm\nexpect B.method = mott"))
                .satisfiesExactly(Stream.of(
                                "got 400 MPa (-1.2%)",
                                "got 400 MPa",
                                "found warning bar-static on B",
                                "found warning",
                                "no such finding",
                                "did you mean `bar-static`",
                                "did you mean `stress`",
                                "the tolerance must be",
                                "got shigley")
                        .map(LanguageTest::containing)
                        .toArray(Checker[]::new));
    }

    private interface Checker extends Consumer<String> {}

    private static Checker containing(String words) {
        return found -> assertThat(found).contains(words);
    }

    @Test
    void checkIgnoresExpectLines() {
        assertThat(Designs.eval(BAR + "expect Nothing.here = 3 kg").hasInputError())
                .isFalse();
    }

    @Test
    void anUnboundedResultNeverBecomesAnUndefinedOne() {
        String unloaded = SHAFT.replace("bearing A", "bearing A model=6204").replace("at 200 mm", "at 400 mm");
        assertThat(Designs.value(Designs.eval(unloaded + "require S.A.life > 9 h"), "S.A.life"))
                .isInfinite();
        assertThat(Designs.messages(Designs.eval(unloaded + "require S.A.life - S.A.life < 9 h")))
                .singleElement()
                .asString()
                .contains("no finite value");
        assertThat(Designs.messages(Designs.eval(unloaded + BAR + "cycles=S.A.revolutions")))
                .singleElement()
                .asString()
                .contains("too large");
    }
}
