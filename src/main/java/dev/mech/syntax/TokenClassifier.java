package dev.mech.syntax;

import dev.mech.syntax.generated.MechLexer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.Token;

/**
 * Decides from its neighbours what each word of one clause is: a keyword, a key, a unit or part of a catalogue name.
 * This is what lets no word be reserved while the grammar stays free of code.
 */
final class TokenClassifier {
    private static final Map<String, Integer> POSITIONS =
            Map.of("at", MechLexer.AT, "from", MechLexer.FROM, "to", MechLexer.TO);
    private static final Set<String> OUTCOMES = Set.of("error", "warning", "note", "no");

    private final Source source;
    private final Keywords keywords;
    private final List<Token> in;
    private final UnitScanner units;
    private final List<Token> out = new ArrayList<>();
    private int next;

    TokenClassifier(Source source, Keywords keywords, List<Token> clause) {
        this.source = source;
        this.keywords = keywords;
        this.in = clause;
        this.units = new UnitScanner(source, clause);
    }

    static boolean endsValue(int type) {
        return type == MechLexer.NUMBER
                || type == MechLexer.WORD
                || type == MechLexer.UNIT
                || type == MechLexer.CLOSE
                || type == MechLexer.SUPERSCRIPT;
    }

    List<Token> classify() {
        heading();
        String first = type(next + 1) == MechLexer.EQUALS ? "" : word(next);
        switch (first) {
            case "let" -> let();
            case "set" -> take(MechLexer.SET);
            case "use" -> take(MechLexer.USE);
            case "require" -> claim(MechLexer.REQUIRE);
            case "expect" -> claim(MechLexer.EXPECT);
            case "allow" -> {
                take(MechLexer.ALLOW);
                ruleAndSubject();
            }
            default -> {
                if (keywords.materialFamilies().contains(first)) {
                    take(MechLexer.FAMILY);
                    catalogueName();
                }
            }
        }
        while (next < in.size()) {
            item();
        }
        return out;
    }

    /** A heading is known by its colon, or by its kind when the colon was forgotten. */
    private void heading() {
        boolean named = type(1) == MechLexer.WORD && type(2) != MechLexer.EQUALS;
        boolean colon = type(named ? 2 : 1) == MechLexer.COLON;
        boolean known = keywords.blockKinds().contains(word(0)) && type(1) != MechLexer.EQUALS;
        if (type(0) == MechLexer.WORD && (colon || known)) {
            take(MechLexer.KIND);
            if (named) {
                take(MechLexer.WORD);
            }
            if (colon) {
                take(MechLexer.COLON);
            }
        }
    }

    private void let() {
        take(MechLexer.LET);
        if (type(next) == MechLexer.WORD && type(next + 1) == MechLexer.EQUALS) {
            take(MechLexer.KEY);
        }
    }

    private void claim(int keyword) {
        take(keyword);
        if (keyword == MechLexer.EXPECT && OUTCOMES.contains(word(next)) && type(next + 1) == MechLexer.WORD) {
            take(MechLexer.OUTCOME);
            ruleAndSubject();
        }
        while (next < in.size()) {
            boolean namesEntry = type(next) == MechLexer.EQUALS
                    && type(next - 2) == MechLexer.DOT
                    && keywords.catalogueKeys().contains(word(next - 1));
            plain();
            if (namesEntry && next < in.size()) {
                merge(MechLexer.NAME, in.size());
            }
        }
    }

    private void ruleAndSubject() {
        touchingRun();
        if (word(next).equals("on")) {
            take(MechLexer.ON);
            touchingRun();
        }
    }

    private void touchingRun() {
        if (type(next) == MechLexer.WORD) {
            int end = next + 1;
            while (units.touches(end) && type(end) != MechLexer.STRING) {
                end++;
            }
            merge(MechLexer.NAME, end);
        }
    }

    private void item() {
        String word = word(next);
        int previous = previous();
        boolean wantsValue = !(endsValue(previous)
                || previous == MechLexer.NAME
                || previous == MechLexer.STRING
                || previous == MechLexer.AUTO
                || previous == MechLexer.FAMILY);
        if (type(next) == MechLexer.WORD && type(next + 1) == MechLexer.EQUALS) {
            take(MechLexer.KEY);
            take(MechLexer.EQUALS);
            if (keywords.catalogueKeys().contains(word) && !word(next).equals("auto")) {
                catalogueName();
            }
        } else if (POSITIONS.containsKey(word)
                && (!wantsValue || startsClause(previous))
                && type(next + 1) != MechLexer.DOT) {
            take(POSITIONS.getOrDefault(word, MechLexer.WORD));
        } else if (word.equals("auto") && previous == MechLexer.EQUALS) {
            take(MechLexer.AUTO);
        } else if (word.equals("step") && !wantsValue && out.get(0).getType() == MechLexer.LET) {
            take(MechLexer.STEP);
        } else {
            plain();
        }
    }

    private static boolean startsClause(int previous) {
        return previous == Token.INVALID_TYPE || previous == MechLexer.COLON;
    }

    /** Takes a token as it is, and the unit that follows it if it is a number. */
    private void plain() {
        int type = type(next);
        merge(
                type,
                units.isInchFraction(next)
                                && previous() != MechLexer.TIMES
                                && previous() != MechLexer.OVER
                                && previous() != MechLexer.POWER
                        ? next + 3
                        : next + 1);
        if (type != MechLexer.NUMBER && type != MechLexer.CLOSE && type != MechLexer.SUPERSCRIPT) {
            return;
        }
        // After a number even an unknown word is taken for a unit, so that the message can say so.
        boolean anyWord =
                type == MechLexer.NUMBER && !endsName(next) && !word(next).equals("step");
        int end = units.endOfUnit(
                next,
                anyWord,
                out.get(0).getType() == MechLexer.EXPECT || out.get(0).getType() == MechLexer.REQUIRE);
        if (end > next) {
            merge(MechLexer.UNIT, end);
        }
    }

    private void catalogueName() {
        int end = next;
        while (end < in.size() && type(end) != MechLexer.STRING && !endsName(end) && staysInName(end)) {
            end++;
        }
        if (end == next && type(next) == MechLexer.STRING) {
            end++;
        }
        if (end > next) {
            merge(MechLexer.NAME, end);
        }
    }

    /** A name starts with a word or a number, and does not run over a continued line. */
    private boolean staysInName(int index) {
        return index == next
                ? type(index) == MechLexer.WORD || type(index) == MechLexer.NUMBER
                : !source.span(
                                in.get(index - 1).getStopIndex() + 1,
                                in.get(index).getStartIndex())
                        .text()
                        .contains("\\");
    }

    private boolean endsName(int index) {
        String word = word(index);
        boolean key = type(index) == MechLexer.WORD
                && type(index + 1) == MechLexer.EQUALS
                && out.get(0).getType() != MechLexer.EXPECT;
        boolean startsValue = index == next && previous() == MechLexer.EQUALS;
        return key
                || (!startsValue
                        && (POSITIONS.containsKey(word) || keywords.flags().contains(word)));
    }

    private void take(int type) {
        merge(type, next + 1);
    }

    private void merge(int type, int end) {
        CommonToken token = (CommonToken) in.get(next);
        token.setType(type);
        token.setStopIndex(in.get(end - 1).getStopIndex());
        out.add(token);
        next = end;
    }

    private int previous() {
        return out.isEmpty() ? Token.INVALID_TYPE : out.get(out.size() - 1).getType();
    }

    private int type(int index) {
        return index >= 0 && index < in.size() ? in.get(index).getType() : Token.INVALID_TYPE;
    }

    private String word(int index) {
        return type(index) == MechLexer.WORD
                ? TreeBuilder.span(source, in.get(index), in.get(index)).keyword()
                : "";
    }
}
