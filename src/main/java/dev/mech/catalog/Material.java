package dev.mech.catalog;

import java.util.EnumMap;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * A material, of which only some properties may be known.
 *
 * @param name what the design calls it
 * @param entry the catalogue entry behind it, or empty
 * @param caveat what a user should know about its figures, or empty
 */
public record Material(
        String name, String entry, Family family, Map<Trait, Double> traits, String origin, String caveat) {
    public static final Material UNKNOWN = new Material("", "", Family.OTHER, Map.of(), "", "");

    /** What decides which fatigue data apply. */
    public enum Family {
        STEEL,
        STAINLESS,
        IRON,
        ALUMINIUM,
        OTHER
    }

    /** A property, in SI units. */
    public enum Trait {
        ULTIMATE,
        YIELD,
        COMPRESSIVE,
        ENDURANCE,
        ELASTIC_MODULUS,
        SHEAR_MODULUS,
        POISSON,
        DENSITY,
        HARDNESS
    }

    public OptionalDouble find(Trait trait) {
        Double value = traits.get(trait);
        if (value != null) {
            return OptionalDouble.of(value);
        }
        if (trait == Trait.SHEAR_MODULUS && has(Trait.ELASTIC_MODULUS) && has(Trait.POISSON)) {
            return OptionalDouble.of(get(Trait.ELASTIC_MODULUS) / (2 * (1 + get(Trait.POISSON))));
        }
        return OptionalDouble.empty();
    }

    public boolean has(Trait trait) {
        return find(trait).isPresent();
    }

    /** A property that is known to be there. */
    public double get(Trait trait) {
        return find(trait).orElseThrow();
    }

    /** Whether it breaks without yielding, and so is judged by Su and Suc. */
    public boolean isBrittle() {
        return has(Trait.ULTIMATE) && (has(Trait.COMPRESSIVE) || family == Family.IRON);
    }

    public Material with(Map<Trait, Double> overrides) {
        if (overrides.isEmpty()) {
            return this;
        }
        Map<Trait, Double> merged = new EnumMap<>(Trait.class);
        merged.putAll(traits);
        merged.putAll(overrides);
        return new Material(name, entry, family, merged, origin, caveat);
    }

    public Material called(String other) {
        return new Material(other, entry, family, traits, origin, caveat);
    }
}
