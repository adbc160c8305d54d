package dev.mech.model;

/** A place in a plane, or in space. */
public record Point(double x, double y, double z) {}
