package dev.mech.rules;

import dev.mech.syntax.Source;
import dev.mech.syntax.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The rules that a DRL file declares, found without compiling it. */
final class DrlOutline {
    private static final Pattern HEADING =
            Pattern.compile("(?m)(?:^|(?<=;|\\bend))[ \\t]*(rule\\s+(?:\"([^\"\\n]*)\"|'([^'\\n]*)'|([\\w-]+)))");

    /** A rule runs from its heading to the next one. */
    record Rule(String name, Span heading, Span span) {}

    private DrlOutline() {}

    static List<Rule> rules(Source file) {
        List<MatchResult> headings = HEADING.matcher(file.text()).results().toList();
        List<Rule> rules = new ArrayList<>();
        for (int i = 0; i < headings.size(); i++) {
            MatchResult heading = headings.get(i);
            String name = Stream.of(heading.group(2), heading.group(3), heading.group(4))
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElseThrow();
            int end = i + 1 < headings.size()
                    ? headings.get(i + 1).start()
                    : file.text().length();
            rules.add(new Rule(name, file.span(heading.start(1), heading.end(1)), file.span(heading.start(1), end)));
        }
        return rules;
    }

    /** The name under which a DRL rule reports: its own, up to any colon. */
    static String id(String drlName) {
        int colon = drlName.indexOf(':');
        return (colon < 0 ? drlName : drlName.substring(0, colon)).strip();
    }
}
