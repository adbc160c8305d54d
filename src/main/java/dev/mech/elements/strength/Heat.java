package dev.mech.elements.strength;

import static java.lang.Math.max;
import static java.lang.Math.min;

import dev.mech.catalog.Table;
import dev.mech.elements.material.Material;
import dev.mech.elements.material.Material.Trait;
import dev.mech.kit.Formulas;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;

/**
 * The shares of a material's properties that are left at a temperature, for hours at most.
 *
 * @param serviceShare of the yield strength by a lower curve, for long service
 */
@Formulas
public record Heat(
        double yieldShare, double ultimateShare, double modulusShare, double enduranceShare, double serviceShare) {
    static final Heat NONE = new Heat(1, 1, 1, 1, 1);

    /** What is left of a metal that has all but melted; with nothing left, no beam could be solved. */
    private static final double LEAST = 0.01;

    /** Steel's curves stand in for a metal that has none. */
    public static Heat at(Material.Family family, double celsius) {
        String curve = switch (family) {
            case ALUMINIUM -> "aluminium";
            case STAINLESS -> "stainless";
            default -> "steel";
        };
        double yieldShare = share(curve, "Sy", celsius);
        double endurance = switch (family) {
            case ALUMINIUM -> yieldShare;
            case STAINLESS -> share(curve, "Su", celsius);
            default -> steelFactor(celsius);
        };
        return new Heat(
                yieldShare,
                min(1, endurance),
                share(curve, "E", celsius),
                endurance,
                min(yieldShare, share(curve + " in service", "Sy", celsius)));
    }

    private static double share(String curve, String column, double celsius) {
        List<Table.Row> rows = Table.of(Heat.class, "hot_strength").rows().stream()
                .filter(row -> row.text("curve").equals(curve))
                .toList();
        return max(
                LEAST,
                Table.interpolate(
                        rows.stream().mapToDouble(row -> row.number("celsius")).toArray(),
                        rows.stream().mapToDouble(row -> row.number(column)).toArray(),
                        celsius));
    }

    /** Shigley, equation 6-27: a fit of the hot tensile strength from 70 to 1000 degF, held at 1200 degF. */
    private static double steelFactor(double celsius) {
        double t = max(70, min(1200, celsius * 1.8 + 32));
        return 0.975 + t * (0.432e-3 + t * (-0.115e-5 + t * (0.104e-8 - t * 0.595e-12)));
    }

    /** Where design codes turn from strength to creep or ageing; for an unknown metal, where the first of them does. */
    static double creepsAbove(Material.Family family) {
        return switch (family) {
            case STEEL -> 400;
            case DUCTILE_IRON -> 350;
            case PLASTIC -> 40;
            case STAINLESS -> 500;
            case IRON -> 350;
            case ALUMINIUM -> 150;
            case COPPER, TITANIUM, OTHER -> 100;
        };
    }

    Material weaken(Material cold) {
        Map<Trait, Double> hot = new EnumMap<>(Trait.class);
        BiConsumer<Trait, Double> scale =
                (trait, share) -> cold.find(trait).ifPresent(value -> hot.put(trait, share * value));
        scale.accept(Trait.YIELD, yieldShare);
        scale.accept(Trait.ULTIMATE, ultimateShare);
        scale.accept(Trait.COMPRESSIVE, ultimateShare);
        scale.accept(Trait.ELASTIC_MODULUS, modulusShare);
        scale.accept(Trait.SHEAR_MODULUS, modulusShare);
        return cold.with(hot);
    }
}
