package dev.mech.facts;

/** A whole shaft. A limit that is not stated, and a critical speed that could not be found, are infinite. */
public record Shaft(
        Subject subject,
        double speed,
        double length,
        double mass,
        double deflection,
        double deflectionAt,
        double maxDeflection,
        double twist,
        double maxTwist,
        double criticalSpeed,
        double bucklingSafety)
        implements Fact {}
