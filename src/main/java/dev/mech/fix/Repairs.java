package dev.mech.fix;

import java.util.List;

/**
 * What the search found for one verdict.
 *
 * @param proven best first
 * @param tried what was tried in vain
 * @param leftAlone values that could have been changed, and why they were not
 */
public record Repairs(List<Repair> proven, List<String> tried, List<String> leftAlone) {}
