package dev.mech.syntax;

import java.text.Normalizer;
import java.util.Locale;

/** A stretch of a file's text; the end is exclusive. */
public record Span(Source source, int start, int end) {
    public String text() {
        return source.text().substring(start, end);
    }

    public Span through(Span last) {
        return new Span(source, start, last.end);
    }

    public int line() {
        return source.line(start);
    }

    /** Whether a cursor at this offset is inside or touches an end. */
    public boolean touches(int offset) {
        return start <= offset && offset <= end;
    }

    /** The text as a user's name: an accent typed in either of its two forms is the same name. */
    public String name() {
        return Normalizer.normalize(text(), Normalizer.Form.NFC);
    }

    /** The text as a keyword, whose case means nothing, nor which dash a word processor has put in it. */
    public String keyword() {
        return text().toLowerCase(Locale.ROOT)
                .replace('–', '-')
                .replace('−', '-')
                .replace('‑', '-');
    }
}
