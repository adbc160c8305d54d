package dev.mech.elements.strength;

import static java.lang.Math.hypot;
import static java.lang.Math.min;

import dev.mech.catalog.Material;
import dev.mech.catalog.Material.Trait;
import dev.mech.model.Node;
import dev.mech.model.Working;
import dev.mech.units.Measure;
import java.util.Optional;

/** Safety against yield, or by Coulomb-Mohr against brittle fracture, on nominal stresses (Shigley, chapter 5). */
public final class StaticStrength {
    private final Material material;
    private final boolean tresca;
    private final double yieldStrength;

    private StaticStrength(Material material, boolean tresca) {
        this.material = material;
        this.tresca = tresca;
        this.yieldStrength = material.find(Trait.YIELD).orElse(Double.POSITIVE_INFINITY);
    }

    /** Empty, with a note under the rule's name, if the material's strength is not known. */
    public static Optional<StaticStrength> of(Node node, Material material, String rule) {
        if (!material.has(Trait.YIELD) && !material.isBrittle()) {
            node.sheet().notChecked(rule, "add Sy, or Su and Suc for a brittle material");
            return Optional.empty();
        }
        if (material.isBrittle() && !material.has(Trait.COMPRESSIVE)) {
            node.sheet().assume("Suc = Su, since it is not given");
        }
        return Optional.of(new StaticStrength(material, node.get(StrengthKeys.STATIC) == StrengthKeys.Yield.TRESCA));
    }

    public double safety(Stresses stresses) {
        double ductile = yieldStrength / equivalent(stresses);
        return material.isBrittle()
                ? min(
                        ductile,
                        1 / coulombMohr(worseFibre(stresses), stresses.torsion().peak()))
                : ductile;
    }

    private double equivalent(Stresses stresses) {
        return tresca ? hypot(stresses.normalPeak(), 2 * stresses.torsion().peak()) : stresses.vonMises();
    }

    private double worseFibre(Stresses stresses) {
        double bending = stresses.bendingAlternating() + stresses.bendingMean();
        double pulled = stresses.axial().high() + bending;
        double pushed = stresses.axial().low() - bending;
        double shear = stresses.torsion().peak();
        return coulombMohr(pulled, shear) >= coulombMohr(pushed, shear) ? pulled : pushed;
    }

    private double coulombMohr(double normal, double shear) {
        double radius = hypot(normal / 2, shear);
        return (normal / 2 + radius) / material.get(Trait.ULTIMATE) - (normal / 2 - radius) / compressive();
    }

    private double compressive() {
        return material.find(Trait.COMPRESSIVE).orElseGet(() -> material.get(Trait.ULTIMATE));
    }

    public Working working(Stresses stresses) {
        double shear = stresses.torsion().peak();
        double safety = safety(stresses);
        if (material.isBrittle() && safety < yieldStrength / equivalent(stresses)) {
            double normal = worseFibre(stresses);
            double radius = hypot(normal / 2, shear);
            return Working.from("Shigley, equation 5-31 (Coulomb-Mohr)")
                    .given("σ", normal, Measure.STRESS, "on the worse fibre")
                    .given("τ", shear, Measure.STRESS, "peak torsion")
                    .step("σ1", "{σ} / 2 + √(({σ} / 2)² + {τ}²)", normal / 2 + radius, Measure.STRESS)
                    .step("σ3", "{σ} − {σ1}", normal / 2 - radius, Measure.STRESS)
                    .given("Su", material.get(Trait.ULTIMATE), Measure.STRESS, "ultimate strength")
                    .given("Suc", compressive(), Measure.STRESS, "compressive strength")
                    .step("n", "1 / ({σ1} / {Su} − {σ3} / {Suc})", safety);
        }
        return Working.from(tresca ? "Shigley, section 5-4 (Tresca)" : "Shigley, section 5-5 (von Mises)")
                .given("σ", stresses.normalPeak(), Measure.STRESS, "peak bending plus axial")
                .given("τ", shear, Measure.STRESS, "peak torsion")
                .step("σ′", tresca ? "√({σ}² + 4 · {τ}²)" : "√({σ}² + 3 · {τ}²)", equivalent(stresses), Measure.STRESS)
                .given("Sy", yieldStrength, Measure.STRESS, "yield strength")
                .step("n", "{Sy} / {σ′}", safety);
    }
}
