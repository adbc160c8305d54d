package dev.mech.findings;

/**
 * A stretch of a file. Lines and columns count from 1, columns in Unicode code points; the end is exclusive.
 *
 * @param lineText the first line's text, cut short if it is very long
 */
public record Location(String path, int line, int column, int endLine, int endColumn, String lineText) {}
