package dev.mech.findings;

/** A name that a design can write, with its values as text and where they come from. */
public record CatalogEntry(String kind, String name, String values, String origin) {}
