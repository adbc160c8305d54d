package dev.mech.units;

import static java.lang.Math.abs;
import static java.lang.Math.floor;
import static java.lang.Math.log10;
import static java.lang.Math.max;

import java.math.BigDecimal;
import java.math.MathContext;

/** Writes numbers the same way in every locale. */
public final class Numbers {
    private Numbers() {}

    /** Rounds to significant digits, but keeps every whole digit of a number under a million. */
    public static String format(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "undefined" : "unbounded";
        }
        if (value == 0) {
            return "0";
        }
        double size = abs(value);
        int wholeDigits = size < 1e6 ? (int) floor(log10(size)) + 1 : 0;
        BigDecimal rounded = new BigDecimal(value, new MathContext(max(digits, wholeDigits))).stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        if (exponent >= -6 && exponent < 7) {
            return rounded.toPlainString();
        }
        return rounded.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
    }

    /** Enough digits to write a chosen size exactly, without the noise of a unit conversion. */
    public static String exact(double value) {
        return format(value, 10);
    }
}
