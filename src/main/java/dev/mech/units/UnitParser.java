package dev.mech.units;

import static java.lang.Math.max;
import static java.lang.Math.pow;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntPredicate;

/** Reads a unit such as {@code kgf/cm^2}, {@code lb-in} or {@code J/(kg*K)}. */
public final class UnitParser {
    private static final String JOINERS = "*×·⋅∙•.-‐‑‒–−";
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
    private static final int CACHE_SIZE = 1000;
    private static final Map<String, Unit> CACHE = new ConcurrentHashMap<>();

    private record Factor(String word, int power) {}

    private final String text;
    private final List<Factor> factors = new ArrayList<>();
    private int position;

    private UnitParser(String text) {
        this.text = text;
    }

    public static Unit parse(String text) {
        Unit unit = CACHE.get(text);
        if (unit == null) {
            unit = text.isEmpty() || text.equals("1") ? Unit.ONE : new UnitParser(text).unit();
            if (CACHE.size() < CACHE_SIZE) {
                CACHE.put(text, unit);
            }
        }
        return unit;
    }

    /** The whole number that superscript digits spell. */
    public static double superscript(String digits) {
        double value = 0;
        for (int i = 0; i < digits.length(); i++) {
            value = value * 10 + max(0, SUPERSCRIPTS.indexOf(digits.charAt(i)));
        }
        return digits.startsWith("⁻") ? -value : value;
    }

    private Unit unit() {
        readFactors();
        if (factors.size() == 1 && factors.get(0).power() == 1) {
            Unit only = resolve(0);
            return new Unit(text, only.factor(), only.offset(), only.dimension(), only.flavor());
        }
        if (factors.size() == 1
                && factors.get(0).power() == -1
                && resolve(0).symbol().equals("min")) {
            return new Unit(text, Units.RPM, 0, Dimension.RATE, Flavor.ANGLE);
        }
        double factor = 1;
        Dimension dimension = Dimension.NONE;
        Flavor flavor = Flavor.GENERAL;
        for (int i = 0; i < factors.size(); i++) {
            Unit unit = resolve(i);
            int power = factors.get(i).power();
            factor *= pow(unit.factor(), power);
            dimension = dimension.times(unit.dimension().raisedTo(power));
            if (power == 1 && (unit.flavor() == Flavor.WEIGHT || unit.flavor() == Flavor.ANGLE)) {
                flavor = unit.flavor();
            }
        }
        boolean namesNoAngle = dimension.equals(Dimension.RATE) && flavor != Flavor.ANGLE;
        return new Unit(text, factor, 0, dimension, namesNoAngle ? Flavor.PLAIN : flavor);
    }

    private void readFactors() {
        int sign = 1;
        int groupSign = 1;
        while (position < text.length()) {
            char next = text.charAt(position);
            if (next == '/' || JOINERS.indexOf(next) >= 0) {
                sign = next == '/' ? -1 : 1;
                position++;
            } else if (next == '(' || next == ')') {
                groupSign = next == '(' ? sign : 1;
                sign = 1;
                position++;
            } else if (position == 0 && next == '1') {
                position++;
            } else {
                String word =
                        take(c -> JOINERS.indexOf(c) < 0 && "/()^⁻".indexOf(c) < 0 && SUPERSCRIPTS.indexOf(c) < 0);
                factors.add(new Factor(word, sign * groupSign * readPower()));
            }
        }
    }

    private int readPower() {
        String raised = take(c -> c == '⁻' || SUPERSCRIPTS.indexOf(c) >= 0);
        if (!raised.isEmpty()) {
            return (int) superscript(raised);
        }
        if (take(c -> c == '^').isEmpty()) {
            return 1;
        }
        int sign = take(c -> JOINERS.indexOf(c) >= 0).isEmpty() ? 1 : -1;
        String digits = take(c -> c >= '0' && c <= '9');
        if (digits.isEmpty() || digits.length() > 2) {
            throw new UnitException(
                    "`" + text + "` is not a unit", "a unit's power is a small whole number, as in mm^2");
        }
        return sign * Integer.parseInt(digits);
    }

    private String take(IntPredicate wanted) {
        int start = position;
        while (position < text.length() && wanted.test(text.charAt(position))) {
            position++;
        }
        return text.substring(start, position);
    }

    private Unit resolve(int index) {
        String word = factors.get(index).word();
        List<Unit> readings = Units.readings(word);
        if (readings.isEmpty()) {
            throw new UnitException(
                    "`" + word + "` is not a unit",
                    Spelling.didYouMean(word, Units.symbols()).orElse("to multiply by a name, put * before it"));
        }
        if (readings.size() == 1) {
            return readings.get(0);
        }
        // Millipascals occur only in a viscosity, and megapascals never do.
        if (word.equalsIgnoreCase("mpa")) {
            boolean viscosity = factors.stream().anyMatch(f -> f.word().equalsIgnoreCase("s") && f.power() == 1);
            return Units.readings(viscosity ? "mPa" : "MPa").get(0);
        }
        throw new UnitException(
                "`" + word + "` could be " + readings.get(0).symbol() + " or "
                        + readings.get(1).symbol(),
                "write the unit in its exact letter case");
    }
}
