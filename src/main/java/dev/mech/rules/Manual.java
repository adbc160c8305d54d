package dev.mech.rules;

import dev.mech.syntax.Source;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The rules' explanations: Markdown beside the DRL, with a {@code ## name} section for each rule. */
public final class Manual {
    private final Map<String, String> sections = new HashMap<>();

    Manual(List<Source> projectPages) {
        projectPages.forEach(page -> add(page.text()));
        RuleSet.resource(Precompiler.MANUAL_INDEX).lines().forEach(page -> add(RuleSet.resource("manual/" + page)));
    }

    private void add(String page) {
        String[] parts = page.replace("\r\n", "\n").split("(?m)^## ", -1);
        for (int i = 1; i < parts.length; i++) {
            String[] lines = parts[i].split("\n", 2);
            sections.put(lines[0].strip(), lines.length > 1 ? lines[1].strip() : "");
        }
    }

    public String explanation(String rule) {
        return sections.getOrDefault(rule, "");
    }

    /** The paragraph that starts with a word and a colon, such as Formula or Source, as plain text. */
    public String field(String rule, String name) {
        return Stream.of(explanation(rule).split("\n\n", -1))
                .filter(paragraph -> paragraph.startsWith(name + ": "))
                .findFirst()
                .map(paragraph -> paragraph
                        .substring(name.length() + 2)
                        .replace('\n', ' ')
                        .replace("`", ""))
                .orElse("");
    }

    /** The first paragraph of the explanation, as one line. */
    public String summary(String rule) {
        return explanation(rule).split("\n\n", 2)[0].replace('\n', ' ');
    }
}
