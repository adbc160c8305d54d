package dev.mech.elements.assembly;

import dev.mech.model.binding.Design;
import dev.mech.model.binding.Entity;
import dev.mech.model.declaration.NodeType;
import dev.mech.model.evaluation.Evaluation;
import dev.mech.model.evaluation.Node;
import dev.mech.syntax.Expr;
import dev.mech.syntax.Span;
import dev.mech.syntax.Statement;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The parts that a `fit` or a `spline` block holds on their shafts: those whose `seat` it names, or else any result. */
public final class Hubs {
    /** The type of the block that holds each part. */
    private final Map<String, NodeType> held = new HashMap<>();

    private Hubs(Evaluation evaluation) {
        for (Entity block : evaluation.design().blocks().values()) {
            if (block.type().is(NodeType.Role.HUB)) {
                List<List<Span>> named = resultsOfParts(block, evaluation.design());
                List<List<Span>> seats = named.stream()
                        .filter(path -> path.get(2).name().equalsIgnoreCase(AssemblyKeys.SEAT))
                        .toList();
                (seats.isEmpty() ? named : seats)
                        .forEach(path ->
                                held.put(path.get(0).name() + "." + path.get(1).name(), block.type()));
            }
        }
    }

    public static boolean holds(Node part) {
        return holder(part).isPresent();
    }

    /** The type of the block that holds a part. */
    public static Optional<NodeType> holder(Node part) {
        return Optional.ofNullable(part.evaluation()
                .shared(Hubs.class, Hubs::new)
                .held
                .get(part.subject().toString()));
    }

    /** Each Block.Part.result that a block's keys name, themselves or through a `let`. */
    private static List<List<Span>> resultsOfParts(Entity block, Design design) {
        List<List<Span>> paths = new ArrayList<>();
        Set<String> followed = new HashSet<>();
        Deque<Expr> open = new ArrayDeque<>();
        block.written().values().forEach(property -> open.push(property.value()));
        while (!open.isEmpty()) {
            open.pop().walk(expr -> {
                if (expr instanceof Expr.Reference reference) {
                    Statement.Let let = design.lets().get(reference.span().name());
                    if (reference.path().size() == 3) {
                        paths.add(reference.path());
                    } else if (let != null && followed.add(reference.span().name())) {
                        open.push(let.value());
                    }
                }
            });
        }
        return paths;
    }
}
