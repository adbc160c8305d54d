package dev.mech.elements.wrap;

import dev.mech.catalog.Series;
import dev.mech.model.declaration.Key;
import dev.mech.model.declaration.Output;
import dev.mech.units.Measure;
import java.util.List;

/** The keys and results that chain drives and belt drives share. */
public final class WrapKeys {
    public static final Key<Double> DIAMETER = Key.positive(
                    "d", Measure.LENGTH, "Pitch diameter, unless its teeth give it.")
            .usually(2e-3, 15)
            .like("200 mm")
            .sized(Series.ofLengths(
                    "50 56 63 71 75 80 85 90 95 100 106 112 118 125 132 140 150 160 170 180 190 200 212 224 236 250 265 280 300 315 "
                            + "335 355 375 400 425 450 475 500 530 560 600 630 670 710 750 800 900 1000 1120 1250 1400 1600 1800 2000",
                    "2:0.2:7.4 8 8.6 9 9.4 10:0.5:12 13:1:20 22:2:40 44:4:84"));
    public static final Key<Double> TEETH = Key.count("z", "Number of teeth, in place of `d`.")
            .atLeast(6)
            .usually(6, 500)
            .like("19")
            .sized(Series.COUNT);

    public static final Key<Double> CENTER_DISTANCE = Key.positive(
                    "center_distance",
                    Measure.LENGTH,
                    "The distance between the axes. By default a chain has 40 pitches, and a belt both diameters. In a `drive` of gears it fixes a missing `shift`.")
            .like("600 mm")
            .counts("for a chain, a belt, or spur or helical gears whose teeth are given")
            .sized(Series.LENGTH);
    public static final Key<Double> LINKS = Key.count(
                    "links", "A chain's pitches or a belt's teeth, in place of `center_distance`.")
            .like("110")
            .sized(Series.of("10:2:1000", 1));
    public static final Key<Double> LENGTH = Key.positive(
                    "length", Measure.LENGTH, "A V-belt's pitch length, in place of `center_distance`.")
            .like("2000 mm");
    public static final Key<Double> OVERLOAD = Key.number(
                    "overload",
                    Measure.NUMBER,
                    "The service factor, also `service_factor`: about 1.1 for smooth work, 1.3 for moderate shock and 1.7 for heavy.")
            .alsoCalled("service_factor")
            .atLeast(1)
            .orElse(1.0);
    public static final Key<Double> RATING = Key.positive(
                    "rating",
                    Measure.POWER,
                    "The maker's power for one strand or belt, on the small wheel at its speed.")
            .like("5 kW")
            .with(Key.Trait.OVERRIDE)
            .sized(Series.ROUND);

    static final Output CENTER_DISTANCE_RESULT =
            Output.of("center_distance", Measure.LENGTH, "The distance between the axes.");
    static final Output VELOCITY = Output.of("velocity", Measure.VELOCITY, "Speed at the pitch line.");
    static final Output LENGTH_RESULT = Output.of("length", Measure.LENGTH, "The pitch length of a chain or a belt.");
    static final Output LINKS_RESULT = Output.factor("links", "A chain's pitches, or a belt's teeth.");
    static final Output WRAP = Output.of("wrap", Measure.ANGLE, "The angle of contact on the small wheel.");
    static final Output RATING_RESULT = Output.of("rating", Measure.POWER, "The power of one strand or belt.");
    static final Output CAPACITY =
            Output.of("capacity", Measure.POWER, "The power of the whole chain, or of all the belts.");
    static final Output SAFETY = Output.factor("safety", "That, over `overload` times the driver's peak power.");
    public static final Output TENSION = Output.of("tension", Measure.FORCE, "The pull of a chain or a toothed belt.");
    public static final List<Output> RESULTS =
            List.of(LENGTH_RESULT, LINKS_RESULT, WRAP, RATING_RESULT, CAPACITY, SAFETY, TENSION);

    private WrapKeys() {}
}
