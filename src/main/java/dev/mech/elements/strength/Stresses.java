package dev.mech.elements.strength;

import static java.lang.Math.sqrt;

import dev.mech.model.Swing;

/**
 * The nominal stresses at the surface of a section. Bending is a magnitude; axial stress is positive in tension.
 *
 * @param transverse the peak of a transverse shear stress that alternates, or 0
 */
public record Stresses(double bendingAlternating, double bendingMean, Swing axial, Swing torsion, double transverse) {
    public double normalPeak() {
        return bendingAlternating + bendingMean + axial.peak();
    }

    public double vonMises() {
        return vonMises(normalPeak(), torsion.peak());
    }

    public static double vonMises(double normal, double shear) {
        return sqrt(normal * normal + 3 * shear * shear);
    }

    public boolean alternates() {
        return bendingAlternating > 0 || axial.swings() || torsion.swings();
    }
}
