package dev.mech.findings;

import java.util.List;

/**
 * A change to a design. A verified one was applied and the whole design checked again; any other is only advice.
 *
 * @param effect the new margin and the cost, or for advice, what was tried
 */
public record Fix(String title, boolean verified, String effect, List<Edit> edits) {
    /** The title with its effect, as one line. */
    public String summary() {
        return effect.isEmpty() ? title : title + " (" + effect + ")";
    }
}
