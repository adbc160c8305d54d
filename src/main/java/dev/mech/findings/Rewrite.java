package dev.mech.findings;

import java.util.List;

/**
 * A file's text before and after {@code fix} or {@code format}.
 *
 * @param applied each finding that was cured, with the one fix that cured it
 * @param remaining what is found in the new text, or why the file was left as it was
 */
public record Rewrite(String before, String after, List<Finding> applied, FileReport remaining) {
    public boolean changed() {
        return !before.equals(after);
    }
}
