package dev.mech.findings;

/**
 * A rule and its manual page.
 *
 * @param explanation Markdown; empty, like the summary, for a project's rule that has no page
 * @param severity what the settings make of its findings (error, warning, note or off), or empty if they leave it alone
 */
public record RuleInfo(String name, String summary, String explanation, boolean builtIn, String severity) {}
