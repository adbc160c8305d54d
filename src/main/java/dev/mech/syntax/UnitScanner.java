package dev.mech.syntax;

import dev.mech.syntax.generated.MechLexer;
import dev.mech.units.Dimension;
import dev.mech.units.Quantity;
import dev.mech.units.UnitException;
import dev.mech.units.UnitParser;
import dev.mech.units.Units;
import java.util.List;
import org.antlr.v4.runtime.Token;

/** Finds where the unit after a number ends. A compound unit has no spaces, and only units inside. */
final class UnitScanner {
    private final Source source;
    private final List<Token> tokens;

    UnitScanner(Source source, List<Token> tokens) {
        this.source = source;
        this.tokens = tokens;
    }

    /**
     * The index after the unit that starts at {@code start}, or {@code start} if none does.
     *
     * @param anyWord whether a word that is no known unit may start it
     * @param comparison whether = compares here, so that the word before it is no key
     */
    int endOfUnit(int start, boolean anyWord, boolean comparison) {
        int end;
        if (is(start, MechLexer.WORD)
                && (comparison || !is(start + 1, MechLexer.EQUALS))
                && (anyWord || Units.isUnit(text(start)))) {
            end = start + 1;
        } else if (is(start, MechLexer.NUMBER) && text(start).equals("1") && perTime(start + 1)) {
            end = start + 3;
        } else if (perTime(start) && text(start + 1).equalsIgnoreCase("min")) {
            end = start + 2;
        } else {
            return start;
        }
        end = afterPower(end);
        for (int longer = afterFactor(end); longer > end; longer = afterFactor(end)) {
            end = longer;
        }
        return end;
    }

    /** Whether 3/4 in or 3/4" starts here, which is three quarters of an inch and not 3 over 4 inches. */
    boolean isInchFraction(int index) {
        if (!is(index, MechLexer.NUMBER)
                || !is(index + 1, MechLexer.OVER)
                || !is(index + 2, MechLexer.NUMBER)
                || !touches(index + 1)
                || !touches(index + 2)) {
            return false;
        }
        String unit = is(index + 3, MechLexer.WORD) && !is(index + 4, MechLexer.EQUALS) ? " " + text(index + 3) : "";
        return text(index).matches("[0-9]{1,3}")
                && text(index + 1).equals("/")
                && (text(index + 2) + unit).matches("(?i)(2|4|8|16|32|64)([\"”″].*| in| inch)");
    }

    private boolean perTime(int index) {
        return is(index, MechLexer.OVER) && touches(index) && isUnitWord(index + 1);
    }

    private int afterFactor(int joiner) {
        boolean joins = is(joiner, MechLexer.TIMES)
                || is(joiner, MechLexer.OVER)
                || is(joiner, MechLexer.DOT)
                || isTorqueHyphen(joiner);
        if (!joins || !touches(joiner)) {
            return joiner;
        }
        if (isUnitWord(joiner + 1)) {
            return afterPower(joiner + 2);
        }
        if (is(joiner + 1, MechLexer.OPEN) && touches(joiner + 1) && isUnitWord(joiner + 2)) {
            int end = afterPower(joiner + 3);
            while (touches(end) && (is(end, MechLexer.TIMES) || is(end, MechLexer.DOT)) && isUnitWord(end + 1)) {
                end = afterPower(end + 2);
            }
            return is(end, MechLexer.CLOSE) && touches(end) ? end + 1 : joiner;
        }
        return joiner;
    }

    /** A hyphen joins only a force and a length, as in lb-in, where no subtraction could be meant. */
    private boolean isTorqueHyphen(int index) {
        if (!is(index, MechLexer.MINUS) || !isUnitWord(index + 1) || !Units.isUnit(text(index - 1))) {
            return false;
        }
        try {
            Quantity product =
                    UnitParser.parse(text(index - 1) + "*" + text(index + 1)).of(1);
            return product.readAs(Dimension.ENERGY).dimension().equals(Dimension.ENERGY);
        } catch (UnitException ambiguous) {
            return false;
        }
    }

    private int afterPower(int index) {
        if (is(index, MechLexer.SUPERSCRIPT) && touches(index)) {
            return index + 1;
        }
        if (!is(index, MechLexer.POWER) || !touches(index)) {
            return index;
        }
        int number = is(index + 1, MechLexer.MINUS) && touches(index + 1) ? index + 2 : index + 1;
        boolean whole = is(number, MechLexer.NUMBER)
                && touches(number)
                && text(number).chars().allMatch(Character::isDigit);
        return whole ? number + 1 : index;
    }

    private boolean isUnitWord(int index) {
        if (!is(index, MechLexer.WORD) || !touches(index) || !Units.isUnit(text(index))) {
            return false;
        }
        boolean call = is(index + 1, MechLexer.OPEN) && touches(index + 1);
        boolean path = is(index + 1, MechLexer.DOT) && is(index + 2, MechLexer.WORD) && !Units.isUnit(text(index + 2));
        return !call && !path;
    }

    /** Whether no space parts this token from the one before. */
    boolean touches(int index) {
        return index > 0
                && index < tokens.size()
                && tokens.get(index).getStartIndex() == tokens.get(index - 1).getStopIndex() + 1;
    }

    private boolean is(int index, int type) {
        return index < tokens.size() && tokens.get(index).getType() == type;
    }

    private String text(int index) {
        return TreeBuilder.span(source, tokens.get(index), tokens.get(index)).text();
    }
}
