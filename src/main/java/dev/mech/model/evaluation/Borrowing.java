package dev.mech.model.evaluation;

import static java.lang.Math.abs;

import dev.mech.model.declaration.Output;
import dev.mech.syntax.Expr;
import dev.mech.syntax.Statement;
import dev.mech.units.Measure;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Passes each {@link Omission} on to the blocks and requirements that name its result. */
final class Borrowing {
    /** A result that is low by this factor is worth a note. */
    private static final double NOTED = 1.1;
    /** And by this one, which takes up a usual safety, a warning. */
    private static final double UNVOUCHED = 1.5;

    private static final String FATIGUE_SAFETY = "fatigue_safety";

    private Borrowing() {}

    static void remarkOn(Node block) {
        boolean tires = Stream.concat(Stream.of(block.type()), block.type().parts().stream())
                .anyMatch(type -> type.result(FATIGUE_SAFETY).isPresent());
        Stream.concat(Stream.of(block), block.parts().stream())
                .forEach(node -> node.entity().written().forEach((key, property) -> {
                    List<Expr> value = block.evaluation().design().spelledOut(property.value());
                    boolean steadied = tires
                            && node.type().key(key).orElseThrow().type().takesRange()
                            && value.stream().noneMatch(Expr.Range.class::isInstance);
                    forEachBorrowed(block.evaluation(), value, (path, lender, omission) -> {
                        if (omission instanceof Omission.Understates low) {
                            remark(node, path, lender, low);
                        } else if (steadied) {
                            node.sheet()
                                    .unvouched(
                                            block.type().kind() + "-fatigue",
                                            path + " is the peak of a load that swings, but its `" + key
                                                    + "` is taken as steady",
                                            "write the range, as in " + key + "=-" + path + ".." + path + " or " + key
                                                    + "=0.." + path);
                        }
                    });
                }));
    }

    /** A requirement has no sheet, so the remark goes to what it names. */
    static void remarkOn(Statement.Require require, Evaluation evaluation) {
        for (Expr side : List.of(require.left(), require.right())) {
            forEachBorrowed(evaluation, evaluation.design().spelledOut(side), (path, lender, omission) -> {
                if (omission instanceof Omission.Understates low) {
                    remark(lender, path, lender, low);
                }
            });
        }
    }

    private interface Borrowed {
        void accept(String path, Node lender, Omission omission);
    }

    private static void forEachBorrowed(Evaluation evaluation, List<Expr> value, Borrowed action) {
        for (Expr expr : value) {
            if (expr instanceof Expr.Reference reference && reference.path().size() > 1) {
                String path = reference.span().name();
                evaluation
                        .node(path.substring(0, path.lastIndexOf('.')))
                        .ifPresent(lender -> lender.sheet()
                                .omissions(resultOf(path))
                                .forEach(omission -> action.accept(path, lender, omission)));
            }
        }
    }

    private static String resultOf(String path) {
        return path.substring(path.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    }

    private static void remark(Node node, String path, Node lender, Omission.Understates low) {
        Result result = lender.sheet().result(resultOf(path)).orElseThrow();
        double given = abs(result.number());
        double fuller = low.fuller().getAsDouble();
        Measure measure =
                lender.type().result(resultOf(path)).flatMap(Output::measure).orElseThrow();
        String text = path + " is used as " + node.show(given, measure) + ", but would be " + node.show(fuller, measure)
                + " with " + low.reason();
        if (fuller > UNVOUCHED * given) {
            node.sheet().unvouched("unrated", text, low.cure());
        } else if (fuller > NOTED * given) {
            node.sheet().caveat(text + "; " + low.cure());
        }
    }
}
