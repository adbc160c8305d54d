package dev.mech.facts;

/** One safety factor of a spring, in its body or its hook, with the name of the result that holds it. */
public record SpringStress(Subject subject, String place, String result, boolean fatigue, double safety)
        implements Fact {}
