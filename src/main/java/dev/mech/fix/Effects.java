package dev.mech.fix;

import static java.lang.Math.abs;

import dev.mech.facts.Check;
import dev.mech.facts.Doubt;
import dev.mech.kit.Moved;
import dev.mech.model.evaluation.Evaluation;
import dev.mech.model.evaluation.Node;
import dev.mech.rules.Messages;
import dev.mech.rules.Review;
import dev.mech.units.Measure;
import dev.mech.units.UnitStyle;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Words what a proven change does: the value that its check reaches, and what else a designer must know. */
final class Effects {
    private final Bench bench;
    private final Review base;
    private final UnitStyle style;

    Effects(Bench bench, Review base) {
        this.bench = bench;
        this.base = base;
        this.style = base.evaluation().design().style();
    }

    String of(Trial proof, Check target) {
        Evaluation after = proof.review().evaluation();
        List<String> effects = new ArrayList<>();
        proof.review().checks().stream()
                .filter(check ->
                        Trial.isAbout(check, target) && Messages.limit(check).isPresent())
                .max(Comparator.comparing((Check check) -> check.quantity().equals(target.quantity()))
                        .thenComparingDouble(Effects::usage))
                .or(() -> doubted(proof.review(), target))
                .ifPresent(check -> effects.add(reached(check, target)));
        double added = mass(after) - mass(base.evaluation());
        if (abs(added) > 1e-9) {
            effects.add("mass " + (added > 0 ? "+" : "") + style.format(added, Measure.MASS, 2));
        }
        for (Node block : after.blocks()) {
            Moved moved = new Moved(base.evaluation().block(block.name()).orElseThrow(), block);
            bench.elementOf(block).tell(moved);
            effects.addAll(moved.told());
        }
        if (idleWaivers(proof.review()) > idleWaivers(base)) {
            effects.add("a waiver is then needless");
        }
        return String.join(", ", effects);
    }

    /** A doubt that is laid to rest leaves no check of its own, so this is the worst that the doubted checks may now be. */
    private Optional<Check> doubted(Review after, Check target) {
        List<Doubt> remaining = doubts(after, target);
        return doubts(base, target).stream()
                .flatMap(old -> {
                    Doubt now = remaining.stream()
                            .filter(doubt -> doubt.rules().equals(old.rules()))
                            .max(Comparator.comparingDouble(Doubt::factor))
                            .orElse(new Doubt(
                                    old.subject(), old.rules(), old.withParts(), 1, old.reason(), old.cure()));
                    return after.checks().stream()
                            .filter(check -> now.covers(check)
                                    && check.quantity().equals(target.quantity())
                                    && Messages.limit(check).isPresent())
                            .map(check -> now.restate(target.getRule(), check));
                })
                .max(Comparator.comparingDouble(Effects::usage));
    }

    private static double usage(Check check) {
        return check.usage(Messages.limit(check).getAsDouble());
    }

    private static List<Doubt> doubts(Review review, Check target) {
        return !target.getRule().equals("unrated")
                ? List.of()
                : review.evaluation().everyCase().stream()
                        .flatMap(each -> each.facts().stream())
                        .flatMap(fact ->
                                fact instanceof Doubt doubt && doubt.subject().equals(target.subject())
                                        ? Stream.of(doubt)
                                        : Stream.empty())
                        .toList();
    }

    /** Where it is the limit that has moved, the value alone would say nothing. */
    private String reached(Check check, Check target) {
        boolean same = abs(check.value() - target.value()) <= 0.005 * abs(target.value());
        return Messages.quantity(check) + " " + Messages.value(check, style)
                + (same ? " against " + Messages.limit(check, style) : "");
    }

    private static long idleWaivers(Review review) {
        return review.verdicts().stream()
                .filter(verdict -> verdict.check().waiver().isPresent())
                .count();
    }

    /** Of the blocks, and of those of their parts whose mass is computed. */
    private double mass(Evaluation evaluation) {
        return evaluation.nodes().stream()
                .flatMapToDouble(node -> bench.elementOf(node.block()).mass().stream()
                        .filter(mass -> node.sheet().result(mass.name()).isPresent())
                        .mapToDouble(node.sheet()::number))
                .sum();
    }
}
