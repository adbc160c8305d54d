package dev.mech.project;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mech.DesignFile;
import dev.mech.Designs;
import dev.mech.Mech;
import dev.mech.findings.FileReport;
import dev.mech.findings.Severity;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingsTest {
    @TempDir
    private Path folder;

    private FileReport eval(String settings, String design) throws IOException {
        Designs.write(folder, "mech.toml", settings);
        return Mech.builder().fixes(false).build().eval(DesignFile.of(Designs.write(folder, "deep/er/a.mech", design)));
    }

    @ParameterizedTest
    @CsvSource({"warning, WARNING", "note, NOTE", "error, ERROR"})
    void aRuleTakesTheSeverityThatIsSet(String setting, Severity severity) throws IOException {
        assertThat(Designs.found(
                        eval("[severity]\nshaft-slope = \"" + setting + "\"", Designs.spec("output-shaft")), severity))
                .contains("shaft-slope S.A");
    }

    @Test
    void aRuleThatIsOffSaysNothing() throws IOException {
        assertThat(eval("[severity]\nshaft-slope = \"off\"\nshaft-twist = \"off\"", Designs.spec("output-shaft"))
                        .findings())
                .noneMatch(finding -> finding.rule().equals("shaft-slope")
                        || finding.message().contains("shaft-twist"));
    }

    @Test
    void defaultsYieldToSetAndToWhatIsWritten() throws IOException {
        FileReport report = eval(
                "[defaults]\nmethod = \"classic\"\nsafety = 2\nmax_slope = \"3 mrad\"",
                Designs.spec("output-shaft").replace("bearing A", "bearing A max_slope=0.004 rad") + "set safety=1.2");
        assertThat(report.values().get("S.method").text()).isEqualTo("classic");
        assertThat(Stream.of("S.safety", "S.A.max_slope", "S.B.max_slope").map(name -> Designs.value(report, name)))
                .containsExactly(1.2, 0.004, 0.003);
    }

    @Test
    void aDefaultSlopeDoesNotLoosenANeedleBearing() throws IOException {
        // P L² / 16 E I = 2 kN × (0.5 m)² / (16 × 207 GPa × 1.257e-7 m⁴) = 0.0012 rad, where needles take 0.0003.
        FileReport report = eval("[defaults]\nmax_slope = \"2 mrad\"", """
                shaft S: steel AISI1045 CD; d=40 mm length=500 mm speed=100 rpm weight=no
                  bearing A model=NA4908 at 0 mm; load fy=-2 kN at 250 mm; bearing B model=6208 at 500 mm
                """);
        assertThat(Designs.found(report, Severity.ERROR)).containsExactly("shaft-slope S.A");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            exclud = []                          | 1 | did you mean `exclude`?
            safety = 2                           | 1 | it belongs under [defaults]
            [defaults];safty = 2                 | 2 | did you mean `safety`?
            [defaults];speed = "9 rpm"           | 2 | is not a default
            [defaults];max_slope = 0.002         | 2 | needs a unit
            [defaults];method = "clasic"         | 2 | did you mean `classic`?
            [severity];shaft-slop = "off"        | 2 | did you mean `shaft-slope`?
            [severity];input-unit = "off"        | 2 | cannot be changed
            version = 2                          | 1 | reads version 1
            exclude = 3                          | 1 | a list of paths
            ;rules = [                           | 2 | not valid TOML
            """)
    void aMistakeInTheSettingsStopsTheCheck(String settings, int line, String words) throws IOException {
        FileReport report = eval(settings.replace(';', '\n'), Mech.template("bar"));
        assertThat(Designs.messages(report))
                .singleElement()
                .asString()
                .startsWith("input-config")
                .contains(words);
        assertThat(report.findings().get(0).location().line()).isEqualTo(line);
        assertThat(report.values()).isEmpty();
    }

    @Test
    void aWalkHonoursGitignoreAndExcludesAndFollowsNoLinkToAFolder() throws IOException {
        Files.createDirectories(folder.resolve(".git"));
        Designs.write(folder, ".gitignore", "build/\n*.tmp.mech\n!keep.tmp.mech\n/top.mech\n");
        Designs.write(folder, "src/.gitignore", "local.mech\n");
        Designs.write(folder, "mech.toml", "exclude = [\"drafts/**\", \"old-*.mech\"]");
        for (String name : List.of(
                "z.mech",
                "top.mech",
                "B.MECH",
                "notes.txt",
                "build/a.mech",
                "drafts/x/a.mech",
                "src/top.mech",
                "src/local.mech",
                "src/a.tmp.mech",
                "src/keep.tmp.mech",
                "src/old-1.mech")) {
            Designs.write(folder, name, "");
        }
        Files.createSymbolicLink(folder.resolve("src/loop"), folder);
        Function<Path, Stream<String>> found = start -> Mech.create().designs(List.of(start, start)).stream()
                .map(design -> folder.relativize(design.path().orElseThrow()).toString());
        assertThat(found.apply(folder)).containsExactly("B.MECH", "src/keep.tmp.mech", "src/top.mech", "z.mech");
        assertThat(found.apply(folder.resolve("src"))).containsExactly("src/keep.tmp.mech", "src/top.mech");
        assertThat(found.apply(folder.resolve("drafts/x/a.mech"))).containsExactly("drafts/x/a.mech");
        assertThat(Mech.create().isExcluded(folder.resolve("drafts/x/a.mech"))).isTrue();
    }
}
