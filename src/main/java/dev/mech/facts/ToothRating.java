package dev.mech.facts;

/** The strength of a gear's teeth in one mesh. A safety factor that could not be found is infinite. */
public record ToothRating(
        Subject subject,
        Subject drive,
        Subject mate,
        String method,
        double bendingStress,
        double bendingSafety,
        double contactStress,
        double pittingSafety)
        implements Fact {}
