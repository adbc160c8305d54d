package dev.mech.rules;

import static java.lang.Math.max;

import dev.mech.syntax.InputRule;
import dev.mech.syntax.Problem;
import dev.mech.syntax.Source;
import dev.mech.syntax.Span;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Finds the place of a DRL compile error. Drools gives a line only for a syntax error; otherwise the rule and the line
 * are sought through what its message quotes.
 */
final class CompileErrors {
    private static final Pattern QUOTED = Pattern.compile(
            "Unknown field (\\w+)|[Tt]he method (\\w+)\\(|Method (\\w+) on|([$\\w.]+) cannot be resolved|symbol:\\s+\\w+ ([$\\w]+)|(?:[Cc]lass|[Tt]ype|ObjectType|declaration) '?([$\\w.]+)|'([^']+)'|(?:expression|class): ([$\\w]+)");

    private CompileErrors() {}

    static Problem locate(List<Source> files, int fileIndex, int line, String message) {
        String text = message.substring(message.indexOf('\n') + 1)
                .strip()
                .lines()
                .limit(3)
                .map(String::strip)
                .collect(Collectors.joining(" "));
        List<DrlOutline.Rule> rules = files.stream()
                .flatMap(file -> DrlOutline.rules(file).stream())
                .filter(rule -> fileIndex < 0 || rule.span().source().equals(files.get(fileIndex)))
                .toList();
        Optional<Span> place = Optional.empty();
        if (fileIndex >= 0 && line > 0) {
            Source file = files.get(fileIndex);
            int start = file.lineStart(line);
            place = Optional.of(file.span(
                    start,
                    start + (start < file.text().length() ? file.lineText(line).length() : 0)));
        }
        List<DrlOutline.Rule> named =
                rules.stream().filter(rule -> message.contains(rule.name())).toList();
        Span found = place.or(() -> quotedIn(text, named.isEmpty() ? rules : named))
                .orElseGet(() -> named.isEmpty()
                        ? (rules.size() == 1
                                ? rules.get(0).heading()
                                : files.get(max(0, fileIndex)).span(0, 0))
                        : named.get(0).heading());
        String rule = rules.stream()
                .filter(each -> each.span().source().equals(found.source())
                        && each.span().touches(found.start()))
                .findFirst()
                .map(each -> "the rule \"" + each.name() + "\"")
                .orElse("a rule");
        return new Problem(
                InputRule.RULES,
                found,
                rule + " in " + found.source().name() + " does not compile: " + text,
                "the facts and their fields are listed in docs/facts.md");
    }

    private static Optional<Span> quotedIn(String message, List<DrlOutline.Rule> rules) {
        Matcher quoted = QUOTED.matcher(message);
        while (quoted.find()) {
            String word = IntStream.rangeClosed(1, quoted.groupCount())
                    .mapToObj(quoted::group)
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElseThrow();
            Pattern whole = Pattern.compile("(?<![$\\w])" + Pattern.quote(word) + "(?!\\w)");
            for (DrlOutline.Rule rule : rules) {
                Source file = rule.span().source();
                Matcher use = whole.matcher(file.text())
                        .region(rule.heading().end(), rule.span().end());
                if (use.find()) {
                    return Optional.of(file.span(use.start(), use.end()));
                }
            }
        }
        return Optional.empty();
    }
}
