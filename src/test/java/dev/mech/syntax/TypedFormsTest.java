package dev.mech.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.mech.DesignFile;
import dev.mech.Designs;
import dev.mech.Mech;
import dev.mech.findings.FileReport;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A file gives the same results however it was typed or saved. */
class TypedFormsTest {
    private static final String CLEAN = """
            # Árbol de salida
            let carga = 2.5 kN
            shaft Árbol: steel AISI1045 CD; speed=1450 rpm finish=hot-rolled
              segment d=35 mm l=63.5 mm
              segment d=40 mm l=150 mm
              bearing In model=6207-2RS at 10 mm life=9000 h locating
              bearing Screw series=62 at 200 mm
              gear Piñón z=30 m=3 helix=12 deg hand=right at 100 mm input=5 kW
              coupling at 0 mm output
              load fy=-carga * 2 at 150 mm
              allow shaft-slope on In "rótula"
            """;

    private static Map<String, OptionalDouble> numbers(FileReport report) {
        assertThat(report.values()).as("%s", Designs.messages(report)).isNotEmpty();
        Map<String, OptionalDouble> numbers = new TreeMap<>();
        report.values().forEach((name, value) -> numbers.put(name, value.number()));
        return numbers;
    }

    static Stream<String> retyped() {
        return Stream.of(
                CLEAN.replace("\n", "\r\n"),
                CLEAN.replace("\n", "\r"),
                CLEAN.strip(),
                CLEAN.replace(" ", "\t"),
                CLEAN.replace(' ', '\u00A0'),
                CLEAN.replace(" mm", "\u202Fmm"),
                CLEAN.replace("=", " = "),
                CLEAN.replace("63.5", "63,5").replace("2.5", "2,5"),
                CLEAN.replace("63.5", "63'5"),
                CLEAN.replace("63.5", "63’5"),
                CLEAN.replace('-', '−').replace("shaft−slope", "shaft-slope"),
                CLEAN.replace('-', '–'),
                CLEAN.replace('*', '×'),
                CLEAN.replace('*', '·'),
                CLEAN.replace(" deg", "º"),
                CLEAN.replace(" deg", "°"),
                CLEAN.replace("\"rótula\"", "“rótula”"),
                CLEAN.replace("\"rótula\"", "‘rótula’"),
                Normalizer.normalize(CLEAN, Normalizer.Form.NFD),
                Pattern.compile(
                                "\\b(let|shaft|steel|speed|finish|segment|bearing|gear|helix|hand|right|at|input|output|locating|life|allow|on|fy|rpm|mm)\\b")
                        .matcher(CLEAN)
                        .replaceAll(word -> word.group().toUpperCase(Locale.ROOT)),
                CLEAN.replace("AISI1045 CD", "1045-cd"),
                CLEAN.replace("AISI1045 CD", "UNS G10450 CD"),
                CLEAN.replace("steel AISI1045 CD;", "material=AISI 1045 CD"),
                CLEAN.replace("steel AISI1045 CD;", "material=\"aisi1045cd\""),
                CLEAN.replace(" at 100 mm", " \\ // más\n at 100 mm"),
                CLEAN.replace("\n  ", "; "),
                CLEAN.replace(" mm", "mm"),
                CLEAN.replace("let carga = 2.5 kN\n", "") + "let carga = 2.5 kN # 🔩",
                "\uFEFF" + CLEAN.replace("segment", "\u200Bsegment"));
    }

    @ParameterizedTest
    @MethodSource("retyped")
    void asTyped(String text) {
        assertThat(numbers(Designs.eval(text))).isEqualTo(numbers(Designs.eval(CLEAN)));
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, true",
        "UTF-16LE, true",
        "UTF-16BE, true",
        "UTF-16LE, false",
        "UTF-16BE, false",
        "windows-1252, false"
    })
    void asSaved(String charset, boolean mark, @TempDir Path folder) throws IOException {
        Function<String, byte[]> saved =
                text -> ((mark ? "\uFEFF" : "") + text.replace("\n", "\r\n")).getBytes(Charset.forName(charset));
        Files.write(folder.resolve("cargas.mech"), saved.apply("# señal\nlet carga = 2,5 kN\n"));
        Files.write(
                folder.resolve("mech.toml"),
                saved.apply("# ajustes de diseño\n[Defaults]\nMax_Slope\u00A0= “0,004 rad”\nsafety = 1,25\n"));
        Path design = Files.write(
                folder.resolve("a.mech"), saved.apply(CLEAN.replace("let carga = 2.5 kN", "use “cargas.mech”")));
        FileReport report = Mech.create().eval(DesignFile.of(design));
        assertThat(Designs.value(report, "Árbol.Piñón.force"))
                .isEqualTo(Designs.value(Designs.eval(CLEAN), "Árbol.Piñón.force"));
        assertThat(Designs.value(report, "Árbol.In.radial"))
                .isEqualTo(Designs.value(Designs.eval(CLEAN), "Árbol.In.radial"));
        assertThat(Designs.value(report, "Árbol.In.max_slope")).isEqualTo(0.004);
        assertThat(Designs.value(report, "Árbol.safety")).isEqualTo(1.25);
    }

    @ParameterizedTest
    @ValueSource(strings = {"tr-TR", "de-DE", "ar-EG"})
    void inAnyLocale(String tag) {
        String shouted =
                CLEAN.replace("bearing", "BEARING").replace("life", "LIFE").replace("helix", "HELIX");
        FileReport expected = Designs.FULL.eval(Designs.file(shouted));
        Locale usual = Locale.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag(tag));
            assertThat(Mech.create().eval(Designs.file(shouted))).isEqualTo(expected);
        } finally {
            Locale.setDefault(usual);
        }
    }

    @Test
    void namesMayBeInAnyScriptAndNoWordIsReserved() {
        FileReport report = Designs.eval(
                "let 荷重 = 2 kN; let шаг = 3; let step = 2; let at = 1\nbar let: steel; width=1 cm height=1 cm axial=荷重 * шаг * step * at");
        assertThat(Designs.value(report, "let.stress")).isCloseTo(120e6, withinPercentage(1e-9));
    }

    @Test
    void bytesThatAreNoTextAreRefused() {
        byte[] binary = {'P', 'K', 3, 4, 0, 0, 8, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11};
        assertThat(Designs.messages(Designs.QUICK.check(DesignFile.of("a.mech", new ByteArrayInputStream(binary)))))
                .singleElement()
                .asString()
                .startsWith("input-file: a.mech cannot be read");
    }
}
