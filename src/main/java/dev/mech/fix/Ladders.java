package dev.mech.fix;

import static java.lang.Math.abs;
import static java.lang.Math.log;
import static java.lang.Math.max;

import dev.mech.catalog.Series;
import dev.mech.elements.drive.DriveKeys;
import dev.mech.elements.gear.GearKeys;
import dev.mech.facts.Mesh;
import dev.mech.facts.Remedy;
import dev.mech.facts.Subject;
import dev.mech.model.Evaluation;
import dev.mech.model.Key;
import dev.mech.model.Node;
import dev.mech.units.Unit;
import dev.mech.units.Units;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hipparchus.util.ArithmeticUtils;

/** Lists the values that a remedy may try: preferred sizes, catalogue entries, and tooth counts. */
final class Ladders {
    /** No size is proposed that is more than this many times larger or smaller, unless its key sets a ceiling. */
    private static final double REACH = 6;

    private static final int MOST_SIZES = 12;

    private final Evaluation evaluation;
    private final Knobs knobs;

    Ladders(Evaluation evaluation, Knobs knobs) {
        this.evaluation = evaluation;
        this.knobs = knobs;
    }

    Optional<Ladder> sizes(Remedy remedy) {
        List<Knob> found = new ArrayList<>();
        for (Subject subject : remedy.subjects()) {
            Optional<Knob> knob = evaluation
                    .node(subject)
                    .flatMap(node -> knobs.find(node, remedy.key()))
                    .filter(each -> each.key().series().isPresent());
            if (knob.isEmpty() && found.isEmpty()) {
                return Optional.empty();
            }
            knob.ifPresent(found::add);
        }
        return sizes(found, remedy.move());
    }

    /** The first knob leads. The others follow where it overtakes them. */
    private Optional<Ladder> sizes(List<Knob> together, Remedy.Move move) {
        Knob lead = together.get(0);
        double present = lead.value();
        if (!(present > 0)) {
            return Optional.empty();
        }
        double low = move == Remedy.Move.RAISE ? present : present / REACH;
        double high = move == Remedy.Move.LOWER
                ? present
                : max(present, lead.key().ceiling(lead.node()).orElse(present * REACH));
        boolean customary = lead.unit().factor() == Units.INCH
                || (lead.literal().isEmpty() && lead.node().style().customary());
        List<Double> values =
                new ArrayList<>(lead.key().series().orElseThrow().between(low, high, lead.unit(), customary));
        values.removeIf(value -> abs(value / present - 1) < 1e-6);
        values.sort(Comparator.comparingDouble(value -> abs(log(value / present))));
        if (values.isEmpty()) {
            return Optional.empty();
        }
        List<Proposal> rungs = new ArrayList<>();
        for (double value : values) {
            List<Knob> moved = together.stream()
                    .filter(knob ->
                            knob.equals(lead) || (value > present ? knob.value() < value : knob.value() > value))
                    .toList();
            String others = moved.stream()
                    .map(Knob::label)
                    .filter(label -> !label.equals(lead.label()))
                    .map(label -> ", and " + label + " with it")
                    .collect(Collectors.joining());
            rungs.add(new Proposal(
                    (value > present ? "raise " : "lower ") + lead.label() + " from " + lead.showPresent() + " to "
                            + lead.show(value) + others,
                    moved.stream().map(knob -> knob.set(value)).toList()));
        }
        return Optional.of(new Ladder(
                lead.label() + " from " + lead.show(Collections.min(values)) + " to "
                        + lead.show(Collections.max(values)),
                rungs));
    }

    Optional<Ladder> entries(Remedy remedy) {
        Optional<Node> node = evaluation.node(remedy.subjects().get(0));
        Optional<Key<?>> key = node.flatMap(found -> found.type().key(remedy.key()))
                .filter(found -> found.alternatives().isPresent() && node.get().has(found));
        if (key.isEmpty()) {
            return Optional.empty();
        }
        List<String> names = remedy.options().isEmpty()
                ? key.get().alternatives().orElseThrow().apply(node.orElseThrow())
                : remedy.options();
        return (names.isEmpty() ? Optional.<Knob>empty() : knobs.find(node.orElseThrow(), remedy.key())).map(knob -> {
            String present = knob.presentName();
            String tried = names.size() == 1 ? names.get(0) : names.get(0) + " to " + names.get(names.size() - 1);
            return new Ladder(
                    knob.label() + " as " + tried,
                    names.stream()
                            .map(name -> new Proposal(
                                    "change " + knob.label() + " from " + present + " to " + name,
                                    List.of(knob.set(name))))
                            .toList());
        });
    }

    /** Each size that is written in some blocks, in both directions. */
    List<Ladder> anySize(List<Node> blocks) {
        return blocks.stream()
                .flatMap(block -> Stream.concat(Stream.of(block), block.parts().stream()))
                .filter(node -> !node.is(DriveKeys.GEAR))
                .flatMap(node -> node.type().keys().stream()
                        .filter(key -> key.series().isPresent() && node.writes(key) && !key.is(Key.Trait.OVERRIDE))
                        .flatMap(key -> knobs.find(node, key.name()).stream()))
                .limit(MOST_SIZES)
                .flatMap(knob -> sizes(List.of(knob), Remedy.Move.VARY).stream())
                .toList();
    }

    /** Every count that keeps all ratios, up to twice the teeth; first with a finer module that keeps the diameters. */
    Optional<Ladder> moreTeeth(Subject gear) {
        List<Node> gears = meshing(gear);
        List<Knob> teeth = gears.stream()
                .flatMap(node -> knobs.find(node, GearKeys.TEETH.name()).stream())
                .toList();
        if (teeth.size() < gears.size() || gears.size() < 2) {
            return Optional.empty();
        }
        List<Knob> modules = gears.stream()
                .flatMap(node -> knobs.find(node, GearKeys.MODULE.name()).stream())
                .toList();
        int common = teeth.stream().mapToInt(knob -> (int) knob.value()).reduce(0, ArithmeticUtils::gcd);
        List<Proposal> rungs = new ArrayList<>();
        for (int share = common + 1; share <= 2 * common; share++) {
            double scale = share / (double) common;
            List<Splice> splices = teeth.stream()
                    .map(knob -> knob.set(Math.rint(knob.value() * scale)))
                    .toList();
            String title = "give "
                    + teeth.stream()
                            .map(knob -> knob.node().subject() + " " + Math.round(knob.value() * scale))
                            .collect(Collectors.joining(" and "))
                    + " teeth";
            double module = modules.size() == gears.size() ? modules.get(0).value() / scale : 0;
            if (!Series.MODULE.between(module, module, Unit.ONE, false).isEmpty()) {
                rungs.add(new Proposal(
                        title + " of module " + modules.get(0).show(module),
                        Stream.concat(splices.stream(), modules.stream().map(knob -> knob.set(module)))
                                .toList()));
            }
            rungs.add(new Proposal(title + ", on centres " + Math.round(100 * (scale - 1)) + "% wider", splices));
        }
        return Optional.of(new Ladder("up to twice the teeth", rungs));
    }

    private List<Node> meshing(Subject gear) {
        List<Mesh> meshes = evaluation.facts().stream()
                .filter(Mesh.class::isInstance)
                .map(Mesh.class::cast)
                .toList();
        List<Subject> joined = new ArrayList<>(List.of(gear));
        for (int i = 0; i < joined.size(); i++) {
            for (Mesh mesh : meshes) {
                if (mesh.driver().equals(joined.get(i)) || mesh.driven().equals(joined.get(i))) {
                    Stream.of(mesh.driver(), mesh.driven())
                            .filter(end -> !joined.contains(end))
                            .forEach(joined::add);
                }
            }
        }
        return joined.stream()
                .flatMap(subject -> evaluation.node(subject).stream())
                .toList();
    }
}
