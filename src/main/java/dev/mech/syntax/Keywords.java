package dev.mech.syntax;

import java.util.Map;
import java.util.Set;

/**
 * The declared words that change how a line is read, in lower case.
 *
 * @param catalogueKeys keys whose value is a name such as 6206-2RS or AISI1035 CD, and never a sum
 * @param spellings each key as it is declared, by its lower-case form
 * @param flags words that end such a name, and that are never a number's unit
 */
public record Keywords(
        Set<String> blockKinds,
        Set<String> materialFamilies,
        Set<String> catalogueKeys,
        Map<String, String> spellings,
        Set<String> flags) {}
