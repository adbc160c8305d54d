package dev.mech.facts;

/** A Hertz contact, with its softer body first. Its safety is infinite if neither body has a hardness. */
public record Contact(Subject subject, Subject softerBody, Subject otherBody, double pressure, double safety)
        implements Fact {}
