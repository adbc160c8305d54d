package dev.mech.catalog;

import static java.lang.Math.floor;
import static java.lang.Math.log10;
import static java.lang.Math.pow;

import dev.mech.units.Unit;
import dev.mech.units.Units;
import java.util.ArrayList;
import java.util.List;

/** The sizes that can be bought or made, from which a fix chooses. */
public enum Series {
    DIAMETER(
            "3 4 5 6 7 8 9 10 12 14 15 16 17 18 20 22 24 25 28 30 32 35 38 40 42 45 48 50:5:120 130:10:300 320:20:1200",
            "0.125:0.0625:1.5 1.625:0.125:4 4.25:0.25:10 10.5:0.5:48"),
    LENGTH(
            "1:1:10 12:2:22 25 28 30 32 36 40:5:100 110:10:300 320:20:1000 1100:100:5000",
            "0.0625:0.0625:1 1.125:0.125:3 3.25:0.25:10 10.5:0.5:40 42:2:200"),
    FILLET(
            "0.2 0.3 0.4 0.5 0.6 0.8 1 1.2 1.5 2 2.5 3 4 5 6 8 10 12 16 20 25",
            "0.01 0.015 0.02 0.03 0.04 0.05 0.0625 0.08 0.1 0.125 0.1875 0.25 0.375 0.5 0.75 1"),
    WELD_LEG("3:1:10 12:2:22 25 30", "0.125:0.0625:0.5 0.625:0.125:1.25"),
    WIRE(
            "0.1 0.12 0.16 0.2:0.05:1 1.1:0.1:1.6 1.8 2 2.2 2.5 2.8 3 3.2 3.5 3.8 4:0.5:10 11 12",
            "0.004:0.002:0.026 0.029 0.032 0.035 0.037 0.041 0.045 0.049 0.055 0.059 0.063 0.067 0.072 0.08 0.085 0.092 0.098 0.105 0.112 0.125 0.135 0.148 0.162 0.177 0.192 0.207 0.225 0.25 0.281 0.312 0.343 0.375 0.437 0.5"),
    SCREW_PITCH("0.5 0.75 1 1.25 1.5 2:1:10 12:2:24 28 32 36 40", "0.03125 0.05 0.0625 0.1 0.125 0.2 0.25 0.5 1"),
    /** First and second choices of ISO 54; modules are millimetres in either system. */
    MODULE("0.3 0.4 0.5 0.6 0.8 1 1.25 1.5 1.75 2 2.25 2.5 2.75 3:0.5:5.5 6:1:12 14:2:22 25 28 32 36 40 45 50", ""),
    DIAMETRAL_PITCH("1 1.25 1.5 2 2.25 2.5 3 4 5 6 8 10 12 16 20 24 32 40 48 64 80 96 120", ""),
    COUNT("1:1:100", ""),
    HARDNESS("100:10:400", ""),
    /** Round numbers about 6% apart, in whatever unit the value is written. */
    ROUND("1:0.1:2 2.2:0.2:4 4.25 4.5 4.75 5:0.5:9.5", "");

    private final String metric;
    private final String inches;

    Series(String metric, String inches) {
        this.metric = metric;
        this.inches = inches;
    }

    /** The sizes from low to high inclusive, ascending, in SI units. The unit is the one that the value is written in. */
    public List<Double> between(double low, double high, Unit written, boolean customary) {
        List<Double> sizes = new ArrayList<>();
        if (this == ROUND) {
            for (int decade = (int) floor(log10(low / written.factor()));
                    pow(10, decade) * written.factor() <= high;
                    decade++) {
                expand(metric, pow(10, decade) * written.factor(), sizes);
            }
        } else if (inches.isEmpty()) {
            expand(metric, this == MODULE ? Units.MM : 1, sizes);
        } else {
            expand(customary ? inches : metric, customary ? Units.INCH : Units.MM, sizes);
        }
        sizes.removeIf(size -> size < low * (1 - 1e-9) || size > high * (1 + 1e-9));
        return sizes;
    }

    /** An item is a size, or first:step:last. */
    private static void expand(String items, double factor, List<Double> sizes) {
        for (String item : items.split(" ", -1)) {
            String[] run = item.split(":", -1);
            double first = Double.parseDouble(run[0]);
            double step = run.length == 1 ? 1 : Double.parseDouble(run[1]);
            long steps = Math.round((Double.parseDouble(run[run.length - 1]) - first) / step);
            for (long i = 0; i <= steps; i++) {
                sizes.add((first + i * step) * factor);
            }
        }
    }
}
