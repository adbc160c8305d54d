package dev.mech.model.declaration;

import static java.lang.Math.PI;
import static java.lang.Math.abs;

import dev.mech.catalog.Names;
import dev.mech.model.evaluation.Datum;
import dev.mech.model.evaluation.Reading;
import dev.mech.syntax.Expr;
import dev.mech.syntax.InputRule;
import dev.mech.units.Measure;
import dev.mech.units.Numbers;
import dev.mech.units.Point;
import dev.mech.units.Spelling;
import dev.mech.units.Swing;
import dev.mech.units.Unit;
import dev.mech.units.UnitStyle;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The value types that many keys share. */
public final class Types {
    private static final Map<String, Double> DIRECTIONS =
            Map.of("up", 0.0, "front", PI / 2, "down", PI, "back", 3 * PI / 2);

    private Types() {}

    /** An enum constant as a design spells it. */
    public static String label(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** A type whose values are of one measure. */
    public abstract static class Measured<T> implements ValueType<T> {
        private final Measure measure;

        protected Measured(Measure measure) {
            this.measure = measure;
        }

        protected final Measure kind() {
            return measure;
        }

        @Override
        public String noun() {
            return measure.noun();
        }

        @Override
        public String example(UnitStyle style) {
            return style.unit(measure).label("2");
        }

        @Override
        public Optional<Measure> measure() {
            return Optional.of(measure);
        }
    }

    /** One number. */
    public static class Amount extends Measured<Double> {
        public Amount(Measure measure) {
            super(measure);
        }

        @Override
        public Double read(Reading reading) {
            return reading.number(reading.scalar(reading.value()), kind());
        }

        @Override
        public Datum publish(Double value) {
            return Datum.of(value, kind());
        }
    }

    static final class Count extends Amount {
        Count() {
            super(Measure.NUMBER);
        }

        @Override
        public Double read(Reading reading) {
            double value = super.read(reading);
            if (abs(value - Math.rint(value)) > 1e-9) {
                throw reading.refuse(InputRule.VALUE, "must be a whole number, but is " + Numbers.format(value, 6), "");
            }
            return Math.rint(value);
        }

        @Override
        public String noun() {
            return "a whole number";
        }
    }

    /** An angle from +y toward +z, or one of the four words. */
    static final class Direction extends Amount {
        Direction() {
            super(Measure.ANGLE);
        }

        @Override
        public Double read(Reading reading) {
            if (reading.expr() instanceof Expr.Reference name
                    && name.path().size() == 1
                    && !reading.node().evaluation().names().isLet(name.span().name())) {
                Double angle = DIRECTIONS.get(name.span().keyword());
                if (angle == null) {
                    throw reading.refuse(
                            InputRule.UNKNOWN,
                            "cannot be `" + name.span().text() + "`",
                            Spelling.suggest(name.span().text(), words()));
                }
                return angle;
            }
            return super.read(reading);
        }

        @Override
        public String noun() {
            return "a direction";
        }

        @Override
        public List<String> words() {
            return List.of("up", "front", "down", "back");
        }
    }

    static final class Swinging extends Measured<Swing> {
        Swinging(Measure measure) {
            super(measure);
        }

        @Override
        public boolean takesRange() {
            return true;
        }

        @Override
        public Swing read(Reading reading) {
            return swing(reading, reading.value(), kind());
        }

        @Override
        public Datum publish(Swing value) {
            return datum(value, kind());
        }

        @Override
        public String noun() {
            return kind().noun() + " or a range a..b";
        }
    }

    public static Swing swing(Reading reading, Datum datum, Measure measure) {
        if (datum instanceof Datum.Range range) {
            return Swing.between(reading.number(range.from(), measure), reading.number(range.to(), measure));
        }
        return Swing.steady(reading.number(reading.scalar(datum), measure));
    }

    public static Datum datum(Swing value, Measure measure) {
        return value.swings()
                ? new Datum.Range(measure.of(value.low()), measure.of(value.high()))
                : Datum.of(value.low(), measure);
    }

    static final class Place implements ValueType<Point> {
        private final boolean spatial;

        Place(boolean spatial) {
            this.spatial = spatial;
        }

        @Override
        public Point read(Reading reading) {
            if (!(reading.value() instanceof Datum.Tuple tuple)
                    || tuple.coordinates().size() > (spatial ? 3 : 2)) {
                throw reading.refuse(InputRule.VALUE, "takes " + noun());
            }
            double[] xyz = new double[3];
            for (int i = 0; i < tuple.coordinates().size(); i++) {
                xyz[i] = reading.number(tuple.coordinates().get(i), Measure.LENGTH);
            }
            return new Point(xyz[0], xyz[1], xyz[2]);
        }

        @Override
        public Datum publish(Point point) {
            return new Datum.Tuple(Stream.of(point.x(), point.y(), point.z())
                    .limit(point.z() == 0 ? 2 : 3)
                    .map(Measure.LENGTH::of)
                    .toList());
        }

        @Override
        public String noun() {
            return spatial ? "a point (x, y) or (x, y, z)" : "a point (x, y)";
        }

        @Override
        public String example(UnitStyle style) {
            Unit unit = style.unit(Measure.LENGTH);
            return "(" + unit.label("0") + ", " + unit.label("2") + ")";
        }
    }

    /** One of a few words. */
    static final class Choice<T> implements ValueType<T> {
        private final List<String> words;
        private final List<T> values;

        Choice(List<String> words, List<T> values) {
            this.words = words;
            this.values = values;
        }

        @Override
        public T read(Reading reading) {
            String word = reading.word();
            for (int i = 0; i < words.size(); i++) {
                if (Names.fold(words.get(i)).equals(Names.fold(word))
                        || (values.get(i) instanceof LongNamed named && named.isCalled(Names.fold(word)))) {
                    return values.get(i);
                }
            }
            return OtherWords.listing(
                            Types.class, "choices", word, reading.node().type())
                    .filter(row -> row.text("key").equals(reading.keyName()) && words.contains(row.text("choice")))
                    .findFirst()
                    .map(row -> {
                        reading.node().sheet().assume("`" + word + "` is taken as " + row.text("choice"));
                        return values.get(words.indexOf(row.text("choice")));
                    })
                    .orElseThrow(() -> reading.refuse(
                            InputRule.UNKNOWN, "cannot be `" + word + "`", Spelling.suggest(word, words)));
        }

        @Override
        public Datum publish(T value) {
            return new Datum.Name(words.get(values.indexOf(value)));
        }

        @Override
        public String noun() {
            return "one of " + String.join(", ", words);
        }

        @Override
        public String example(UnitStyle style) {
            return words.get(0);
        }

        @Override
        public List<String> words() {
            return words;
        }

        @Override
        public boolean isCatalogueName() {
            return true;
        }
    }

    /** A name from a catalogue, which the element looks up. */
    static final class Entry implements ValueType<String> {
        private final String example;
        private final Supplier<List<String>> names;

        Entry(String example, Supplier<List<String>> names) {
            this.example = example;
            this.names = names;
        }

        @Override
        public String read(Reading reading) {
            return reading.word();
        }

        @Override
        public Datum publish(String value) {
            return new Datum.Name(value);
        }

        @Override
        public String noun() {
            return "a name such as " + example;
        }

        @Override
        public String example(UnitStyle style) {
            return example;
        }

        @Override
        public List<String> words() {
            return names.get();
        }

        @Override
        public boolean isCatalogueName() {
            return true;
        }
    }
}
