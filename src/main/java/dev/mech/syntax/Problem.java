package dev.mech.syntax;

/** Something wrong or doubtful in the input, at its place, with the cure if one is known. */
public record Problem(InputRule rule, Span span, String message, String cure) {}
