package dev.mech.io;

import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Keeps users' text from acting on a terminal or hiding other text. */
public final class Printable {
    private Printable() {}

    /** Each control or direction character becomes one visible character, so columns still line up. */
    public static String of(String text) {
        StringBuilder shown = new StringBuilder(text.length());
        text.codePoints()
                .forEach(c -> shown.appendCodePoint(c == '\t' ? ' ' : c < ' ' ? 0x2400 + c : isHidden(c) ? 0xFFFD : c));
        return shown.toString();
    }

    /** The same, but keeping the lines and tabs of a longer text. */
    public static String lines(String text) {
        return Stream.of(text.split("\r\n|\r|\n", -1))
                .map(line -> Stream.of(line.split("\t", -1)).map(Printable::of).collect(Collectors.joining("\t")))
                .collect(Collectors.joining("\n"));
    }

    private static boolean isHidden(int c) {
        return Character.isISOControl(c)
                || (c >= 0x2028 && c <= 0x202E)
                || (c >= 0x2066 && c <= 0x2069)
                || (c >= 0xD800 && c <= 0xDFFF)
                || c == 0xFFFE
                || c == 0xFFFF;
    }
}
