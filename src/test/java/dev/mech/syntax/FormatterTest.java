package dev.mech.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mech.DesignFile;
import dev.mech.Designs;
import dev.mech.RandomDesigns;
import dev.mech.findings.Rewrite;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class FormatterTest {
    private static String format(String text) {
        Rewrite rewrite = Designs.QUICK.format(Designs.file(text), false);
        assertThat(Designs.messages(rewrite.remaining())).isEmpty();
        return rewrite.after();
    }

    @Test
    void layoutBecomesCanonical() {
        assertThat(format("""


                    LET  F=2,5kN*( 1-x );let x=3/4"^2 // why
                # the shaft
                SHAFT  Main :Steel   AISI1045  CD;SPEED = 1450RPM ;
                \t# seats


                Segment D=30mm   l = 10 mm ^ 2/1 mm;;
                    bearing Output AT 0 \\  # more
                 LOCATING finish = hot-rolled kt=2#end
                require Main . mass<5 kg"light"
                expect  max(1 ,2)=0 .. 2+-1 %
                """)).isEqualTo("""
                let F = 2,5 kN * (1 - x)
                let x = 3/4"^2  // why
                # the shaft
                shaft Main: steel AISI1045 CD; speed=1450 RPM
                  # seats

                  segment d=30 mm l=10 mm ^ 2 / 1 mm
                  bearing Output at 0 \\  # more
                    locating finish=hot-rolled Kt=2  #end

                require Main.mass < 5 kg "light"
                expect max(1, 2) = 0..2 +- 1%
                """);
    }

    @Test
    void lineEndsAreKept() {
        assertThat(format("let a=1\r\nlet b=2")).isEqualTo("let a = 1\r\nlet b = 2\r\n");
    }

    @Test
    void aFileWithASyntaxErrorIsLeftAlone() {
        Rewrite rewrite = Designs.QUICK.format(Designs.file("let   a=(1\n"), false);
        assertThat(rewrite.changed()).isFalse();
        assertThat(rewrite.remaining().hasInputError()).isTrue();
    }

    @Test
    void specsTemplatesAndExamplesAreFormatted() {
        Stream<Path> files = Stream.of("specs", "examples", "src/main/resources")
                .flatMap(folder -> Designs.filesIn(folder, ".mech").stream());
        assertThat(files.filter(
                        file -> Designs.QUICK.format(DesignFile.of(file), false).changed()))
                .isEmpty();
    }

    @Property(tries = 200, seed = "6")
    void formattingKeepsResultsAndCommentsAndSettles(@ForAll long seed) {
        RandomDesigns random = new RandomDesigns(seed);
        String tidy = random.anyElement();
        String messy = Pattern.compile("(?<=[a-z)]) (?=\\w+=)|=|\n *")
                .matcher(tidy)
                .replaceAll(match -> Matcher.quoteReplacement(
                        switch (match.group().charAt(0)) {
                            case ' ' -> random.oneOf(" ", "   ", "\t", " \\\n", " \\ # note\n\t");
                            case '=' -> random.oneOf("=", " = ", "= ");
                            default -> random.oneOf("\n", ";", " ;\n\n\n", " # note\n", "\n// note\n      ");
                        }));
        String formatted = format(messy);
        assertThat(Designs.eval(formatted).values())
                .isNotEmpty()
                .isEqualTo(Designs.eval(tidy).values());
        assertThat(formatted.split("note", -1)).hasSameSizeAs(messy.split("note", -1));
        assertThat(format(formatted)).isEqualTo(formatted);
    }
}
