package dev.mech.facts;

/**
 * A long internal shoe. A limit that is not stated is infinite, as are torque and pressure when a force locks it.
 *
 * @param safety the stated factor on the pressure, or 1
 * @param selfAction the moment of friction about the pivot, over that of the pressure
 */
public record Brake(
        Subject subject,
        boolean leading,
        double torque,
        double pressure,
        double maxPressure,
        double safety,
        double selfAction)
        implements Fact {}
