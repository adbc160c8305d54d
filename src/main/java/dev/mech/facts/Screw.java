package dev.mech.facts;

/**
 * A power screw. A safety factor that could not be found, and a limit that is not stated, are infinite.
 *
 * @param thread the first thread
 * @param thinnestThread the one with the smaller core
 * @param threadLowerTorque the lowering torque without the collar
 * @param nutPressure 0 if the nut's length is not given
 */
public record Screw(
        Subject subject,
        Subject thread,
        Subject thinnestThread,
        double raiseTorque,
        double lowerTorque,
        double threadLowerTorque,
        double staticSafety,
        double nutPressure,
        double maxPressure,
        double bucklingSafety)
        implements Fact {}
