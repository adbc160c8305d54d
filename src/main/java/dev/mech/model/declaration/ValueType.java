package dev.mech.model.declaration;

import dev.mech.model.evaluation.Datum;
import dev.mech.model.evaluation.Node;
import dev.mech.model.evaluation.Reading;
import dev.mech.units.Measure;
import dev.mech.units.UnitStyle;
import dev.mech.units.Units;
import java.util.List;
import java.util.Optional;

/** What a key accepts, and how a written value becomes a typed one. */
public interface ValueType<T> {
    T read(Reading reading);

    /** The value as other expressions and the output see it. */
    Datum publish(T value);

    /** The same, for a type whose measure depends on the other keys of its node. */
    default Datum publish(T value, Node node) {
        return publish(value);
    }

    /** What is wanted, as in "a length". */
    String noun();

    /** Something that could follow the equals sign. */
    String example(UnitStyle style);

    /** Whether it may be a load that swings. */
    default boolean takesRange() {
        return false;
    }

    default Optional<Measure> measure() {
        return Optional.empty();
    }

    /** What a number that is written without a unit stands for, in SI units. */
    default double bareFactor() {
        return 1;
    }

    /** The usual units of its values. */
    default List<String> units() {
        return measure().map(Units::suitedTo).orElse(List.of());
    }

    /** The words that it takes, if they can be listed. */
    default List<String> words() {
        return List.of();
    }

    /** Whether the value is a name that may hold spaces, digits and signs. */
    default boolean isCatalogueName() {
        return false;
    }
}
