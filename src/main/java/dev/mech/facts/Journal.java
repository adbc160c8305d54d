package dev.mech.facts;

/**
 * A hydrodynamic bearing. The film and the temperature are 0 if no film can carry the load.
 *
 * @param oil empty for a fixed viscosity
 * @param safety the stated factor on the least film, or 1
 * @param temperature the one that the limit applies to, and temperatureResult the result that holds it
 */
public record Journal(
        Subject subject,
        String oil,
        double clearance,
        double film,
        double minFilm,
        double safety,
        double temperature,
        String temperatureResult,
        double inlet,
        double maxTemperature)
        implements Fact {}
