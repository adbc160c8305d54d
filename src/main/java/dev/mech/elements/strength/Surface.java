package dev.mech.elements.strength;

import dev.mech.catalog.Material;
import dev.mech.elements.material.Materials;
import dev.mech.model.Node;
import dev.mech.model.Working;
import dev.mech.syntax.InputRule;
import dev.mech.units.Measure;
import dev.mech.units.Units;
import java.util.OptionalDouble;

/** Surface fatigue strength at 1e8 cycles, from hardness (Shigley, equation 6-68). */
public final class Surface {
    private Surface() {}

    /** Empty if the material has no hardness. */
    public static OptionalDouble strength(Node node, Material material) {
        if (!material.has(Material.Trait.HARDNESS)) {
            return OptionalDouble.empty();
        }
        if (strength(material) <= 0) {
            throw node.fail(
                    InputRule.VALUE,
                    Materials.HB,
                    "the surface strength 2.76 HB − 70 MPa has no value for so soft a material",
                    "leave HB out");
        }
        return OptionalDouble.of(strength(material));
    }

    private static double strength(Material material) {
        return (2.76 * material.get(Material.Trait.HARDNESS) - 70) * Units.MPA;
    }

    /** Ends a working that has found the pressure p. */
    public static Working steps(Working working, Material material, double safety) {
        return working.given("HB", material.get(Material.Trait.HARDNESS), "hardness")
                .step("Sc", "2.76 MPa · {HB} − 70 MPa", strength(material), Measure.STRESS)
                .step("n", "{Sc} / {p}", safety);
    }
}
