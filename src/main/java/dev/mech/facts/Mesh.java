package dev.mech.facts;

/** A drive between two gears. The contact ratio is 0 if their teeth are not given. */
public record Mesh(Subject subject, Subject driver, Subject driven, double ratio, double velocity, double contactRatio)
        implements Fact {}
