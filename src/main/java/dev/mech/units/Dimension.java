package dev.mech.units;

import static java.lang.Math.abs;

import java.util.StringJoiner;

/** Powers of the base quantities, in twelfths so that square and cube roots stay exact. Radians have none. */
public record Dimension(int length, int mass, int time, int temperature) {
    private static final int WHOLE = 12;
    private static final int LARGEST_POWER = 100;

    public static final Dimension NONE = of(0, 0, 0, 0);
    public static final Dimension LENGTH = of(1, 0, 0, 0);
    public static final Dimension MASS = of(0, 1, 0, 0);
    public static final Dimension TIME = of(0, 0, 1, 0);
    public static final Dimension TEMPERATURE = of(0, 0, 0, 1);
    public static final Dimension RATE = of(0, 0, -1, 0);
    public static final Dimension ACCELERATION = of(1, 0, -2, 0);
    public static final Dimension FORCE = of(1, 1, -2, 0);
    public static final Dimension STRESS = of(-1, 1, -2, 0);
    public static final Dimension ENERGY = of(2, 1, -2, 0);
    public static final Dimension POWER = of(2, 1, -3, 0);
    public static final Dimension VISCOSITY = of(-1, 1, -1, 0);

    public static Dimension of(int length, int mass, int time, int temperature) {
        return new Dimension(length * WHOLE, mass * WHOLE, time * WHOLE, temperature * WHOLE);
    }

    public Dimension times(Dimension other) {
        return new Dimension(
                length + other.length, mass + other.mass, time + other.time, temperature + other.temperature);
    }

    public Dimension over(Dimension other) {
        return new Dimension(
                length - other.length, mass - other.mass, time - other.time, temperature - other.temperature);
    }

    public Dimension raisedTo(double exponent) {
        return new Dimension(
                scale(length, exponent), scale(mass, exponent), scale(time, exponent), scale(temperature, exponent));
    }

    private static int scale(int twelfths, double exponent) {
        double scaled = twelfths * exponent;
        if (!(abs(scaled - Math.rint(scaled)) < 1e-9 && abs(scaled) <= LARGEST_POWER * WHOLE)) {
            throw new UnitException(
                    "a value with a unit cannot be raised to the power " + Numbers.format(exponent, 4),
                    "divide it by its unit first, as in (d / 1 mm)^0.14");
        }
        return (int) Math.rint(scaled);
    }

    public boolean isNone() {
        return equals(NONE);
    }

    /** The coherent SI unit, in base units. */
    public String baseUnits() {
        int[] powers = {mass, length, time, temperature};
        String[] symbols = {"kg", "m", "s", "K"};
        StringJoiner above = new StringJoiner("*").setEmptyValue("1");
        StringBuilder below = new StringBuilder();
        for (int i = 0; i < powers.length; i++) {
            int size = abs(powers[i]);
            String term = size == WHOLE ? symbols[i] : symbols[i] + "^" + Numbers.format(size / (double) WHOLE, 6);
            if (powers[i] > 0) {
                above.add(term);
            } else if (powers[i] < 0) {
                below.append('/').append(term);
            }
        }
        return above.toString() + below;
    }

    // Written out because the generated pair is slow to link at start-up.
    @Override
    public boolean equals(Object other) {
        return other instanceof Dimension that
                && length == that.length
                && mass == that.mass
                && time == that.time
                && temperature == that.temperature;
    }

    @Override
    public int hashCode() {
        return ((length * 131 + mass) * 131 + time) * 131 + temperature;
    }
}
