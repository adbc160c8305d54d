package dev.mech.syntax;

import dev.mech.units.Unit;
import java.util.List;

/** A parsed file: all that could be understood, the mistakes in the rest, and every unit that it writes. */
public record SyntaxTree(Source source, List<Statement> statements, List<Problem> problems, List<Unit> units) {}
