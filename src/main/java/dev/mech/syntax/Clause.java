package dev.mech.syntax;

import java.util.List;
import java.util.Optional;

/** One clause of a block. */
public sealed interface Clause {
    Span span();

    /** {@code key=value}. A position ({@code at}, {@code from}, {@code to}) and a material are properties too. */
    record Property(Span span, String key, Span keySpan, Expr value) {}

    /** Properties of the block itself. */
    record Properties(Span span, List<Property> properties) implements Clause {}

    /** A part. Its words are its name, if the first comes right after the kind, and its flags. */
    record Part(
            Span span, Span kind, List<Span> words, boolean startsWithWord, List<Property> properties, boolean damaged)
            implements Clause {}

    record Waiver(Span span, Span rule, Optional<Span> part, String reason) implements Clause {}
}
