package dev.mech.engine;

import dev.mech.elements.Elements;
import dev.mech.io.Resources;
import dev.mech.model.NodeType;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The starter designs: one for each kind of block, and for the parts that are elements in their own right. */
public final class Templates {
    private static final Map<String, String> SHARED =
            new TreeMap<>(Map.of("motor", "drive", "gear", "drive", "bearing", "shaft", "key", "shaft"));

    private Templates() {}

    public static List<String> kinds() {
        return Stream.concat(Elements.VOCABULARY.blocks().stream().map(NodeType::kind), SHARED.keySet().stream())
                .distinct()
                .toList();
    }

    public static Optional<String> text(String kind) {
        return Optional.of(kind.toLowerCase(Locale.ROOT))
                .filter(kinds()::contains)
                .map(known ->
                        Resources.text(Templates.class, "templates/" + SHARED.getOrDefault(known, known) + ".mech"));
    }
}
