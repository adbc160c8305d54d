package dev.mech.facts;

/**
 * The travel of a compression spring whose free length is given.
 *
 * @param stableLength the free length up to which no deflection buckles it
 * @param bucklingDeflection infinite for a spring no longer than that
 */
public record SpringTravel(
        Subject subject,
        double deflection,
        double freeLength,
        double solidLength,
        double stableLength,
        double bucklingDeflection)
        implements Fact {}
