package dev.mech.calculation;

import dev.mech.elements.material.Materials;
import dev.mech.model.Key;
import dev.mech.model.Node;
import java.util.List;
import java.util.stream.Stream;

/** What a block's or a part's results rest on, beyond its inputs. */
final class Premises {
    private Premises() {}

    /** The defaults that the calculation used, and what else it took for granted. */
    static List<String> assumptions(Node node) {
        Stream<String> defaults = node.defaulted().stream()
                .filter(key -> !key.is(Key.Trait.FLAG))
                .map(key -> key.spelled(key.publishedFallback().orElseThrow().show(node.style())));
        return Stream.concat(defaults, node.sheet().assumptions().stream()).toList();
    }

    /** The stated values that stand in for computed ones. */
    static List<String> overrides(Node node) {
        boolean catalogued =
                node.type().key(Materials.MATERIAL.name()).filter(node::has).isPresent();
        return node.type().keys().stream()
                .filter(key -> node.has(key)
                        && (key.is(Key.Trait.OVERRIDE)
                                || (catalogued && Materials.KEYS.contains(key) && !key.equals(Materials.MATERIAL))))
                .flatMap(key -> node.published(key).stream().map(value -> key.spelled(value.show(node.style()))))
                .toList();
    }
}
