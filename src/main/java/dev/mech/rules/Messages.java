package dev.mech.rules;

import dev.mech.facts.Check;
import dev.mech.units.UnitStyle;
import java.util.Optional;
import java.util.OptionalDouble;

/** Words a check for people, in a design's own units. */
public final class Messages {
    /** As the verdict rules allow. */
    public static final double SLACK = 1e-9;

    private Messages() {}

    /** The limit that a check is read against: the one that it breaks, or else its error limit if it has one. */
    public static OptionalDouble limit(Check check) {
        boolean onlyWarns = check.getErrorExcess() <= SLACK && check.getWarningExcess() > SLACK;
        return onlyWarns || check.errorLimit().isEmpty() ? check.warningLimit() : check.errorLimit();
    }

    public static String message(Check check, UnitStyle style) {
        String template = check.message();
        StringBuilder message = new StringBuilder();
        int done = 0;
        for (int open = template.indexOf('{'); open >= 0; open = template.indexOf('{', open + 1)) {
            int close = template.indexOf('}', open);
            Optional<String> filling =
                    close < 0 ? Optional.empty() : filling(template.substring(open + 1, close), check, style);
            if (filling.isPresent()) {
                message.append(template, done, open).append(filling.get());
                done = close + 1;
            }
        }
        return message.append(template, done, template.length()).toString();
    }

    private static Optional<String> filling(String name, Check check, UnitStyle style) {
        return switch (name) {
            case "subject" -> Optional.of(check.subject().toString());
            case "block" -> Optional.of(check.subject().block());
            case "part" -> Optional.of(check.subject().part());
            case "quantity" -> Optional.of(quantity(check));
            case "value" -> Optional.of(value(check, style));
            case "limit" -> Optional.of(limit(check, style));
            default ->
                check.details().stream()
                        .filter(detail -> detail.name().equals(name))
                        .findFirst()
                        .map(detail -> style.format(detail.value(), detail.measure()));
        };
    }

    public static String quantity(Check check) {
        return check.getRule().equals("requirement")
                ? check.quantity()
                : check.quantity().replace('_', ' ');
    }

    public static String value(Check check, UnitStyle style) {
        return style.format(check.value(), check.measure(), digits(check, style));
    }

    public static String limit(Check check, UnitStyle style) {
        return style.format(limit(check).orElse(Double.POSITIVE_INFINITY), check.measure(), digits(check, style));
    }

    /** Enough that 0.9996 is not said to be under a limit of 1 as "1". */
    private static int digits(Check check, UnitStyle style) {
        return style.digitsToTellApart(check.value(), limit(check).orElse(Double.POSITIVE_INFINITY), check.measure());
    }
}
