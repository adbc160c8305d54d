package dev.mech.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.mech.DesignFile;
import dev.mech.Designs;
import dev.mech.findings.FileReport;
import dev.mech.findings.Finding;
import dev.mech.io.TextFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class LimitsTest {
    private static final String SHAFT =
            "shaft S: steel AISI1045 CD; speed=90 rpm; segment d=50 mm l=1 m; bearing at 0; bearing at 1 m\n";

    private static String lines(int count, IntFunction<String> line) {
        return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n", "", "\n"));
    }

    static Stream<Arguments> pastALimit() {
        return Stream.of(
                Arguments.of("a sum of 200,000 terms", "let a = 1" + "+1".repeat(200_000)),
                Arguments.of("20,000 parentheses", "let a = " + "(".repeat(20_000) + "1" + ")".repeat(20_000)),
                Arguments.of("5,000 calls", "let a = " + "abs(".repeat(5000) + "1"),
                Arguments.of("5,000 signs", "let a = " + "-".repeat(5000) + "1"),
                Arguments.of("5,000 powers", "let a = 1" + "^-1".repeat(5000)),
                Arguments.of(
                        "powers inside parentheses",
                        "let a = " + ("1^".repeat(60) + "(").repeat(60) + "1" + ")".repeat(60)),
                Arguments.of("a long number", "let a = " + "1".repeat(5000)),
                Arguments.of("a large file", "#".repeat(TextFile.LARGEST + 1)),
                Arguments.of("a dense file", ";".repeat(1_000_000)),
                Arguments.of(
                        "a chain of 5,000 names",
                        lines(5000, i -> "let a" + i + " = a" + (i + 1) + " + 1") + "let a5000 = 1"),
                Arguments.of("3,000 parts", SHAFT + "section at 0\n".repeat(3000)),
                Arguments.of("40 swinging loads", SHAFT + lines(40, i -> "load fy=0..1 kN at " + i + " cm")),
                Arguments.of("9 travelling loads", SHAFT + "load fy=1 kN at 0..1 m\n".repeat(9)),
                Arguments.of("1,000 mistakes", "?\n".repeat(1000)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("pastALimit")
    void isRefusedInSoManyWords(String name, String text) {
        FileReport report = Designs.eval(text);
        assertThat(report.findings().stream().map(Finding::rule))
                .contains("input-limit")
                .doesNotContain("input-internal");
        assertThat(report.values()).isEmpty();
    }

    @Test
    void whatIsInsideTheLimitsIsComputed() {
        assertThat(Designs.value(Designs.eval("let a = 1" + "+1".repeat(9000)), "a"))
                .isEqualTo(9001);
        assertThat(Designs.value(Designs.eval("let a = " + "(1+".repeat(99) + "1" + ")".repeat(99)), "a"))
                .isEqualTo(100);
        assertThat(Designs.value(
                        Designs.eval("let a0 = 0\n" + lines(5000, i -> "let a" + (i + 1) + " = a" + i + " + 1")),
                        "a5000"))
                .isEqualTo(5000);
        assertThat(Designs.value(
                        Designs.eval(lines(150, i -> "let a" + i + " = a" + (i + 1) + " + 1") + "let a150 = 0"), "a0"))
                .isEqualTo(150);
        assertThat(Designs.value(
                        Designs.eval(lines(
                                1000,
                                i -> "bar B" + i + ": steel S235; width=1 cm height=1 cm axial=" + (i + 1) + " N")),
                        "B999.stress"))
                .isCloseTo(1e7, withinPercentage(1e-9));
    }

    @Test
    void useIsLimitedInDepthAndReadsOnlyRegularFiles(@TempDir Path folder) throws IOException {
        for (int i = 0; i < 40; i++) {
            // Each is used twice, which would take 2^40 steps if it were read twice.
            Designs.write(folder, i + ".mech", ("use \"" + (i + 1) + ".mech\"\n").repeat(2));
        }
        Designs.write(folder, "40.mech", "let a = 7");
        Files.createDirectory(folder.resolve("folder.mech"));
        Files.createSymbolicLink(folder.resolve("loop.mech"), folder.resolve("loop.mech"));
        Function<String, FileReport> using = name ->
                Designs.QUICK.eval(DesignFile.of(folder.resolve("main.mech").toString(), "use \"" + name + "\""));
        assertThat(Designs.messages(using.apply("0.mech")))
                .allMatch(message -> message.startsWith("input-limit: `use` is nested"))
                .isNotEmpty();
        assertThat(Designs.value(using.apply("12.mech"), "a")).isEqualTo(7);
        assertThat(Designs.messages(using.apply("folder.mech")))
                .singleElement()
                .asString()
                .contains("not a regular file");
        assertThat(Designs.messages(using.apply("loop.mech")))
                .singleElement()
                .asString()
                .startsWith("input-file");
    }
}
