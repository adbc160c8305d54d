package dev.mech.io;

import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Keeps users' text as text inside markup. */
public final class Markup {
    private static final Pattern MARKDOWN_SIGNS = Pattern.compile("[\\\\`*_\\[\\]|~#!$]");

    private Markup() {}

    /** For the content or a quoted attribute of HTML or XML. Lines are kept. */
    public static String xml(String text) {
        return Printable.lines(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("'", "&#39;");
    }

    /** For one line or table cell. A zero-width space after @ and in :// keeps them from becoming mentions and links. */
    public static String markdown(String text) {
        return MARKDOWN_SIGNS
                .matcher(Printable.of(text))
                .replaceAll("\\\\$0")
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("@", "@&#8203;")
                .replace("://", ":&#8203;//");
    }

    /** A row of a Markdown table. */
    public static String markdownRow(String... cells) {
        return Stream.of(cells)
                .map(cell -> cell.lines().map(Markup::markdown).collect(Collectors.joining("<br>")))
                .collect(Collectors.joining(" | ", "| ", " |\n"));
    }

    public static String markdownHeader(String... titles) {
        return markdownRow(titles) + "| --- ".repeat(titles.length) + "|\n";
    }
}
