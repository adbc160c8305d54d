package dev.mech.facts;

/** The hub or the inner part of a fit, at the tightest. The hoop stress is positive in tension. */
public record FitStress(Subject subject, String kind, double hoopStress, double safety) implements Fact {}
