package dev.mech.fix;

import dev.mech.elements.shaft.ShaftKeys;
import dev.mech.facts.Remedy;
import dev.mech.facts.Verdict;
import dev.mech.model.Evaluation;
import dev.mech.model.Loader;
import dev.mech.model.Node;
import dev.mech.model.Usage;
import dev.mech.rules.Review;
import dev.mech.rules.Reviewer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds, for each verdict, the smallest changes of the kinds that its rule names, and keeps those that are proven. */
public final class FixSearch {
    private static final int OFFERED = 3;
    /** Rungs that clear the finding but harm something else, after which a ladder is given up. */
    private static final int PROOFS_PER_LADDER = 6;

    private final Evaluation evaluation;
    private final Prover prover;
    private final Knobs knobs;
    private final Ladders ladders;
    private final Map<String, List<Proposal>> thickenings = new HashMap<>();
    private String block = "";

    public FixSearch(Loader loader, Reviewer reviewer, Review base) {
        this.evaluation = base.evaluation();
        this.prover = new Prover(loader, reviewer, base);
        this.knobs = new Knobs(evaluation);
        this.ladders = new Ladders(evaluation, knobs);
    }

    /** The design's own warnings, as a repair counts those that it leaves. */
    public int warnings() {
        return Prover.warnings(prover.base());
    }

    public Repairs repairs(Verdict verdict) {
        if (!block.equals(verdict.getBlock())) {
            block = verdict.getBlock();
            prover.forgetTrials();
        }
        List<Repair> proven = new ArrayList<>();
        List<String> tried = new ArrayList<>();
        for (Remedy remedy : verdict.check().remedies()) {
            for (Ladder ladder : prover.isSpent() ? List.<Ladder>of() : laddersOf(remedy, verdict)) {
                climb(ladder, verdict)
                        .filter(repair -> proven.stream()
                                .noneMatch(other -> other.splices().equals(repair.splices())))
                        .ifPresentOrElse(proven::add, () -> tried.add(ladder.description()));
            }
        }
        List<String> leftAlone = new ArrayList<>(knobs.takeNotes());
        if (proven.isEmpty() && prover.isSpent()) {
            leftAlone.add("the search stopped at its limit of work for one file");
        }
        proven.sort(Comparator.comparing((Repair repair) -> !repair.clearsWarningBand())
                .thenComparing(repair -> repair.warningsLeft() > warnings()));
        return new Repairs(proven.stream().limit(OFFERED).toList(), tried, leftAlone);
    }

    private List<Ladder> laddersOf(Remedy remedy, Verdict verdict) {
        Optional<Node> node = evaluation.node(remedy.subjects().get(0));
        return switch (remedy.move()) {
            case RAISE, LOWER, VARY -> ladders.sizes(remedy).stream().toList();
            case REPLACE -> ladders.entries(remedy).stream().toList();
            case MORE_TEETH ->
                ladders.moreTeeth(remedy.subjects().get(0)).stream().toList();
            case THICKEN_SHAFT ->
                node.flatMap(shaft -> thickening(shaft, verdict)).stream().toList();
            case RESIZE_BEARING ->
                node
                        .flatMap(bearing -> Reseating.of(bearing, knobs))
                        .map(Reseating::otherBores)
                        .filter(ladder -> !ladder.rungs().isEmpty())
                        .stream()
                        .toList();
            case MATCH_SEAT ->
                node.flatMap(bearing -> Reseating.of(bearing, knobs))
                        .map(seat -> List.of(seat.boreToSeat(), seat.seatToBore()))
                        .orElse(List.of());
            case ANY_SIZE -> {
                List<Node> blocks = evaluation
                        .requirement(verdict.subject())
                        .map(new Usage(evaluation.design())::reachedBy)
                        .orElse(Set.of(verdict.getBlock()))
                        .stream()
                        .flatMap(name -> evaluation.block(name).stream())
                        .toList();
                yield Stream.concat(
                                blocks.stream().flatMap(shaft -> thickening(shaft, verdict).stream()),
                                ladders.anySize(blocks).stream())
                        .toList();
            }
        };
    }

    private Optional<Ladder> thickening(Node shaft, Verdict verdict) {
        if (!shaft.is(ShaftKeys.SHAFT)) {
            return Optional.empty();
        }
        ShaftPlan plan = new ShaftPlan(shaft, knobs);
        if (IntStream.range(0, plan.size()).noneMatch(plan::isFree)) {
            return Optional.empty();
        }
        Function<Boolean, List<Proposal>> search = band -> thickenings.computeIfAbsent(
                shaft.name() + " " + verdict.getBlock() + " " + verdict.getRule() + " " + verdict.severity() + " "
                        + band,
                unused -> new Thickener(plan, prover, verdict, band).search());
        List<Proposal> rungs = new ArrayList<>(search.apply(true));
        if (verdict.check().warningLimit().isPresent()
                && verdict.severity().equals("error")
                && rungs.stream().allMatch(rung -> prover.prove(rung, verdict).isEmpty())) {
            rungs.addAll(search.apply(false));
        }
        return Optional.of(new Ladder("thicker segments of " + shaft.name() + ", up to three times their size", rungs));
    }

    /** The first rung that clears the warning band too, or failing that, the first that clears the error. */
    private Optional<Repair> climb(Ladder ladder, Verdict verdict) {
        List<Proposal> stillWarn = new ArrayList<>();
        int proofs = 0;
        for (Proposal rung : ladder.rungs()) {
            if (prover.isSpent() || proofs == PROOFS_PER_LADDER) {
                break;
            }
            Prover.Outcome outcome =
                    ladder.rungs().size() == 1 ? Prover.Outcome.CLEAR : prover.promise(rung, verdict.check());
            if (outcome == Prover.Outcome.WARNS && verdict.severity().equals("error")) {
                stillWarn.add(rung);
            } else if (outcome == Prover.Outcome.CLEAR) {
                proofs++;
                Optional<Repair> repair = prover.prove(rung, verdict);
                if (repair.isPresent()) {
                    return repair;
                }
            }
        }
        return stillWarn.stream()
                .limit(PROOFS_PER_LADDER)
                .map(rung -> prover.prove(rung, verdict))
                .filter(Optional::isPresent)
                .findFirst()
                .flatMap(Function.identity());
    }
}
