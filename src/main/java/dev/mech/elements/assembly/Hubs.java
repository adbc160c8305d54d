package dev.mech.elements.assembly;

import dev.mech.model.binding.Design;
import dev.mech.model.binding.Entity;
import dev.mech.model.declaration.NodeType;
import dev.mech.model.evaluation.Evaluation;
import dev.mech.model.evaluation.Node;
import dev.mech.syntax.Expr;
import dev.mech.syntax.Span;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The parts that a `fit`, `key` or `spline` block holds on their shafts: those whose `seat` it names, or else any result. */
public final class Hubs {
    /** The names of the blocks that hold each part. */
    private final Map<String, Set<String>> held = new HashMap<>();

    private Hubs(Evaluation evaluation) {
        for (Entity block : evaluation.design().blocks().values()) {
            if (block.type().is(NodeType.Role.HUB)) {
                List<List<Span>> named = resultsOfParts(block, evaluation.design());
                List<List<Span>> seats = named.stream()
                        .filter(path -> path.get(2).name().equalsIgnoreCase(AssemblyKeys.SEAT))
                        .toList();
                (seats.isEmpty() ? named : seats)
                        .forEach(path -> held.computeIfAbsent(
                                        path.get(0).name() + "." + path.get(1).name(), part -> new LinkedHashSet<>())
                                .add(block.name()));
            }
        }
    }

    public static boolean holds(Node part) {
        return !holders(part).isEmpty();
    }

    public static List<Node> holders(Node part) {
        Set<String> names = part.evaluation()
                .shared(Hubs.class, Hubs::new)
                .held
                .get(part.subject().toString());
        return names == null
                ? List.of()
                : names.stream()
                        .flatMap(name -> part.evaluation().block(name).stream())
                        .toList();
    }

    /** Each Block.Part.result that a block's keys name, themselves or through a `let`. */
    private static List<List<Span>> resultsOfParts(Entity block, Design design) {
        return block.written().values().stream()
                .flatMap(property -> design.spelledOut(property.value()).stream())
                .flatMap(
                        expr -> expr instanceof Expr.Reference reference ? Stream.of(reference.path()) : Stream.empty())
                .filter(path -> path.size() == 3)
                .toList();
    }
}
