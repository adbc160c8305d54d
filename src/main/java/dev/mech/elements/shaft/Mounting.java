package dev.mech.elements.shaft;

import static java.lang.Math.abs;

import dev.mech.elements.bearing.BearingKeys;
import dev.mech.elements.bearing.BearingModel;
import dev.mech.elements.bearing.BearingPart;
import dev.mech.elements.bearing.Duty;
import dev.mech.elements.bearing.RollingReader;
import dev.mech.elements.bearing.Selection;
import dev.mech.elements.material.Material;
import dev.mech.elements.strength.Conflicts;
import dev.mech.elements.strength.Round;
import dev.mech.elements.strength.StrengthKeys;
import dev.mech.model.declaration.Key;
import dev.mech.model.evaluation.Node;
import dev.mech.syntax.InputRule;
import dev.mech.units.Measure;
import dev.mech.units.Units;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** How a shaft is held: where each bearing bears on it, how stiffly, and which of them take its thrust. */
final class Mounting {
    /** Standard rings keep their size up to this (SKF catalogue 17000/1). */
    private static final double HOTTEST_BEARING = Units.ZERO_CELSIUS + 120;

    private final Node shaft;
    private final Layout layout;
    private final List<Node> bearings;
    private final List<Support> supports = new ArrayList<>();
    private final Map<Node, Double> centers = new HashMap<>();
    private final ThrustPath thrustPath;

    Mounting(Layout layout) {
        this.layout = layout;
        this.shaft = layout.shaft();
        this.bearings = layout.inOrder(ShaftKeys.BEARING);
        List<Node> singles = bearings.stream().filter(RollingReader::isSingle).toList();
        this.thrustPath = singles.isEmpty()
                ? new ThrustPath.Located(bearings.indexOf(locating()))
                : opposed(singles.get(0), singles.get(1));
        for (Node bearing : bearings) {
            double center = centers.getOrDefault(bearing, layout.at(bearing));
            if (!supports.isEmpty()
                    && center - supports.get(supports.size() - 1).x()
                            <= 10 * layout.profile().tolerance()) {
                throw bearing.fail(
                        InputRule.GEOMETRY,
                        ShaftKeys.AT,
                        "the pressure centres of "
                                + bearings.get(supports.size() - 1).title() + " and " + bearing.title()
                                + " meet or cross, at "
                                + shaft.show(supports.get(supports.size() - 1).x(), Measure.LENGTH) + " and "
                                + shaft.show(center, Measure.LENGTH),
                        "move the bearings apart; two that are side by side are one bearing with `pair`");
            }
            supports.add(new Support(
                    center, 1 / bearing.find(ShaftKeys.STIFFNESS).orElse(Double.POSITIVE_INFINITY), isFixed(bearing)));
        }
    }

    /** Needs no segments, so that a first draft hears of everything that it lacks. */
    static void check(Node shaft) {
        List<Node> bearings = shaft.parts(ShaftKeys.BEARING);
        shaft.evaluation()
                .attemptAll(bearings.stream()
                        .<Runnable>map(bearing -> () -> checkClamp(bearing))
                        .toList());
        if (bearings.size() < 2 && bearings.stream().noneMatch(Mounting::isFixed)) {
            throw shaft.lacks(
                    bearings.isEmpty() ? "at least two bearings" : "a second bearing",
                    bearings.stream().anyMatch(bearing -> bearing.name().equals(ShaftKeys.FIXED.name()))
                            ? "`fixed` is its name here; to clamp the shaft, write: support fixed at 0 mm"
                            : bearings.isEmpty()
                                    ? "add lines such as: bearing A model=6206 at 0 mm; bearing B model=6206 at 400 mm"
                                    : "add a line such as: bearing B at 400 mm; or if it is clamped, as a stub axle is, write: bearing A fixed at 0 mm");
        }
        List<Node> locating = bearings.stream().filter(Mounting::locates).toList();
        if (locating.size() > 1) {
            throw locating.get(1)
                    .fail(
                            InputRule.CONFLICT,
                            BearingKeys.LOCATING,
                            "only one bearing can take the thrust, and "
                                    + locating.get(0).name() + " does",
                            "");
        }
        checkSingles(shaft, bearings.stream().filter(RollingReader::isSingle).toList(), locating);
    }

    private static void checkClamp(Node bearing) {
        if (Selection.type(bearing).isPresent() && isFixed(bearing)) {
            Conflicts.refuse(
                    bearing,
                    "on a rolling bearing, which cannot clamp a shaft",
                    "the bearing that takes the thrust is `locating`; two that hold an overhang are written apart, each at its place",
                    ShaftKeys.FIXED);
        }
        if (bearing.name().equals(ShaftKeys.FIXED.name())
                && Selection.type(bearing).isEmpty()
                && !isFixed(bearing)) {
            bearing.sheet()
                    .caveat(
                            "`fixed` is its name here, and it is a simple support; to clamp the shaft, write the flag after a name, as in: bearing A fixed");
        }
        if (bearing.name().equals(BearingKeys.PAIR.name()) && RollingReader.isSingle(bearing)) {
            bearing.sheet()
                    .caveat(
                            "`pair` is its name here; for two side by side, write the flag after a name, as in: bearing A pair");
        }
    }

    private static void checkSingles(Node shaft, List<Node> singles, List<Node> locating) {
        if (singles.isEmpty()) {
            Conflicts.refuse(
                    shaft,
                    "without two single angular or tapered bearings",
                    "check the `type` or `model` of its bearings; a `pair` needs no arrangement",
                    ShaftKeys.ARRANGEMENT);
            return;
        }
        if (singles.size() != 2) {
            Node odd = singles.get(singles.size() == 1 ? 0 : 2);
            throw odd.fail(
                    InputRule.CONFLICT,
                    singles.size() == 1
                            ? odd.title() + " is "
                                    + Selection.type(odd).orElseThrow().noun()
                                    + ", which makes a thrust that no other bearing opposes"
                            : shaft.title()
                                    + " has more than two single angular or tapered bearings, whose shares of the thrust cannot be known",
                    "use two, with arrangement=O or X on the shaft; or for two side by side, write `pair` after the bearing's name");
        }
        if (!locating.isEmpty()) {
            throw locating.get(0)
                    .fail(
                            InputRule.CONFLICT,
                            BearingKeys.LOCATING,
                            "`locating` has no use here, since "
                                    + singles.get(0).name() + " and "
                                    + singles.get(1).name() + " take all the thrust",
                            "remove it; the `arrangement` decides which of them takes which way");
        }
        if (!shaft.has(ShaftKeys.ARRANGEMENT)) {
            throw shaft.lacks(
                    "the `arrangement` of " + singles.get(0).name() + " and "
                            + singles.get(1).name(),
                    "add arrangement=O if they are back to back, or arrangement=X if they are face to face");
        }
    }

    static boolean isFixed(Node bearing) {
        return bearing.find(ShaftKeys.FIXED).orElse(false);
    }

    private static boolean locates(Node bearing) {
        return bearing.find(BearingKeys.LOCATING).orElse(false);
    }

    private Node locating() {
        List<Node> written = shaft.parts(ShaftKeys.BEARING);
        List<Node> open = written.stream()
                .filter(bearing -> !bearing.has(BearingKeys.LOCATING))
                .toList();
        return Stream.of(
                        written.stream().filter(Mounting::locates),
                        open.stream().filter(bearing -> isFixed(bearing) || RollingReader.isPair(bearing)),
                        open.stream(),
                        written.stream())
                .flatMap(Function.identity())
                .findFirst()
                .orElseThrow();
    }

    private ThrustPath opposed(Node left, Node right) {
        boolean backToBack = shaft.get(ShaftKeys.ARRANGEMENT);
        RollingReader.Cone first = RollingReader.cone(left, seat(left).diameter());
        RollingReader.Cone second = RollingReader.cone(right, seat(right).diameter());
        centers.put(left, layout.at(left) - (backToBack ? 1 : -1) * first.offset());
        centers.put(right, layout.at(right) + (backToBack ? 1 : -1) * second.offset());
        shaft.sheet().assume(left.name() + " and " + right.name() + " have neither play nor preload");
        return new ThrustPath.Opposed(
                bearings.indexOf(left), bearings.indexOf(right), first.induced(), second.induced(), backToBack);
    }

    private Round seat(Node bearing) {
        return layout.profile().seat(layout.at(bearing)).section();
    }

    /** From left to right. */
    List<Node> bearings() {
        return bearings;
    }

    double center(Node bearing) {
        return supports.get(bearings.indexOf(bearing)).x();
    }

    /** The way along x in which a single bearing pushes the shaft, or 0 for any other. */
    int push(Node bearing) {
        return thrustPath instanceof ThrustPath.Opposed pair && centers.containsKey(bearing)
                ? (bearings.indexOf(bearing) == pair.left()) == pair.backToBack() ? -1 : 1
                : 0;
    }

    ThrustPath thrustPath() {
        return thrustPath;
    }

    Elasticity elasticity(Material material) {
        double modulus = material.get(Material.Trait.ELASTIC_MODULUS);
        Elasticity bending = new Elasticity(
                supports,
                modulus,
                Double.POSITIVE_INFINITY,
                material.find(Material.Trait.POISSON).orElse(0.3));
        if (shaft.find(ShaftKeys.BEAM)
                .filter(ShaftKeys.Theory.TIMOSHENKO::equals)
                .isEmpty()) {
            return bending;
        }
        if (!material.has(Material.Trait.POISSON)) {
            shaft.sheet().assume("nu = 0.3, for shear deformation");
        }
        return bending.shearing(
                material.find(Material.Trait.SHEAR_MODULUS).orElse(modulus / (2 * (1 + bending.poisson()))));
    }

    /** Hands each bearing its loads. Takes the greatest load that ever occurs, over the working one. */
    void rate(Solution solution, double speed, double peak) {
        if (Ends.isUnsupported(shaft)) {
            return;
        }
        if (thrustPath instanceof ThrustPath.Located path
                && Stream.of(solution.cases()).anyMatch(each -> each.axialReaction(path.support()) != 0)) {
            Node locating = bearings.get(path.support());
            if (!locating.has(BearingKeys.LOCATING)) {
                locating.sheet()
                        .assume("it takes the thrust, being "
                                + (isFixed(locating)
                                        ? "fixed"
                                        : RollingReader.isPair(locating) ? "a pair" : "the first bearing"));
            }
        }
        remarkOnSets();
        remarkOnHeat();
        shaft.evaluation()
                .attemptAll(IntStream.range(0, bearings.size())
                        .<Runnable>mapToObj(index -> () -> rate(index, solution, speed, peak))
                        .toList());
    }

    private void remarkOnHeat() {
        if (shaft.find(StrengthKeys.TEMPERATURE).orElse(0.0) > HOTTEST_BEARING
                && bearings.stream().anyMatch(bearing -> Selection.type(bearing).isPresent())) {
            shaft.sheet()
                    .caveat(
                            "ordinary rolling bearings are stable to "
                                    + shaft.show(HOTTEST_BEARING, Measure.TEMPERATURE)
                                    + ", and their seals and grease to less; their ratings are not lowered for its `temperature`");
        }
    }

    private void remarkOnSets() {
        // A `set` oil is a journal's, and must not change the life of rolling bearings that never asked for one.
        if (shaft.has(BearingKeys.OIL)
                && !shaft.writes(BearingKeys.OIL)
                && bearings.stream()
                        .anyMatch(bearing -> Selection.type(bearing).isPresent() && !bearing.has(BearingKeys.OIL))) {
            shaft.sheet()
                    .caveat(
                            "the `set` oil does not reach its rolling bearings; for their modified life, write `oil` on the shaft");
        }
        for (Key<Double> key : List.of(BearingKeys.LIFE, BearingKeys.RELIABILITY)) {
            if (bearings.stream().anyMatch(bearing -> Selection.type(bearing).isPresent() && bearing.missesSet(key))) {
                shaft.sheet()
                        .caveat("the `set` " + key.name()
                                + " does not reach its rolling bearings; write it on each of them");
            }
        }
    }

    private void rate(int index, Solution solution, double speed, double peak) {
        Node bearing = bearings.get(index);
        if (seat(bearing).hex()
                && !Selection.candidates(bearing).isEmpty()
                && Selection.candidates(bearing).get(0).range() != BearingModel.Range.OWN) {
            throw bearing.fail(
                    InputRule.GEOMETRY,
                    ShaftKeys.AT,
                    bearing.title() + " has a round bore, but its seat is a hexagon",
                    "give it a round segment; or for a bearing with a hexagonal bore, write its C and C0 in place of the model");
        }
        if (isFixed(bearing)) {
            bearing.sheet()
                    .put(
                            ShaftKeys.CLAMP_MOMENT,
                            Stream.of(solution.cases())
                                    .mapToDouble(each -> Solution.norm(
                                            each.y().couple(index), each.z().couple(index)))
                                    .max()
                                    .orElseThrow());
            bearing.sheet()
                    .assume(
                            "it clamps the shaft against any slope, and raises no stress unless a notch is written there");
            bearing.unused("a fixed support lets the shaft take no slope", "remove it", BearingKeys.MAX_SLOPE);
        }
        List<List<Duty.Load>> cycles = solution.cycles().stream()
                .map(cycle -> cycle.stream()
                        .map(each -> new Duty.Load(
                                each.y().reaction(index),
                                each.z().reaction(index),
                                abs(each.axialReaction(index)),
                                each.share()))
                        .toList())
                .toList();
        BearingPart.compute(
                bearing,
                new Duty(cycles, bearing.find(BearingKeys.OWN_SPEED).orElse(speed), peak),
                new BearingPart.Seat(
                        layout.at(bearing),
                        center(bearing),
                        Optional.of(seat(bearing).diameter()),
                        bearing.sheet().number(ShaftKeys.SLOPE)));
    }
}
