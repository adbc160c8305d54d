package dev.mech.elements.bearing;

import static java.lang.Math.abs;

import dev.mech.model.evaluation.Node;
import dev.mech.model.evaluation.Sheet;
import dev.mech.model.working.Working;
import dev.mech.syntax.InputRule;
import dev.mech.units.Measure;
import java.util.List;
import java.util.Optional;

/** A bearing, on a shaft or on its own: chooses it, rates it, and states its facts. */
public final class BearingPart {
    private static final double UNBOUNDED = Double.POSITIVE_INFINITY;

    /** Two bearings side by side run hotter than one (SKF catalogue 17000/1). */
    private static final double PAIR_SPEED_SHARE = 0.8;

    /**
     * Where a bearing sits.
     *
     * @param center where it bears on the shaft
     * @param diameter empty for a bearing on its own that states no bore
     */
    public record Seat(double at, double center, Optional<Double> diameter, double slope) {}

    private final Node node;
    private final Duty duty;
    private final Optional<BearingModel> model;
    private final RatedBearing rated;
    private final Rolling rolling;

    private BearingPart(Node node, Duty duty, Seat seat) {
        this.node = node;
        this.duty = duty;
        boolean single = !node.isBlock() && RollingReader.isSingle(node);
        List<BearingModel> eligible = Selection.eligible(node, seat.diameter());
        this.model = single
                ? eligible.stream().findFirst()
                : Choice.make(
                        node,
                        eligible,
                        candidate -> new RatedBearing(node, duty, Optional.of(candidate), seat.diameter()));
        this.rated = new RatedBearing(node, duty, model, seat.diameter());
        this.rolling = rated.rolling();
    }

    /** Returns what the bearing turned out to be, with its sizes. */
    public static Rolling compute(Node node, Duty duty, Seat seat) {
        BearingPart bearing = new BearingPart(node, duty, seat);
        bearing.publish(seat);
        bearing.state(seat);
        return bearing.rolling;
    }

    private void publish(Seat seat) {
        Duty.Load peak = duty.worst(Duty.Load::radial);
        Sheet sheet = node.sheet();
        if (node.isBlock()) {
            sheet.put(BearingKeys.RADIAL, peak.radial());
        } else {
            sheet.put(BearingKeys.FY, peak.fy());
            sheet.put(BearingKeys.FZ, peak.fz());
            sheet.put(BearingKeys.CENTER_RESULT, seat.center());
            sheet.put(
                    BearingKeys.RADIAL,
                    peak.radial(),
                    () -> Working.from("equilibrium and compatibility of the beam")
                            .given("Fy", peak.fy(), Measure.FORCE, "reaction")
                            .given("Fz", peak.fz(), Measure.FORCE, "reaction")
                            .step("Fr", "√({Fy}² + {Fz}²)", peak.radial(), Measure.FORCE));
        }
        sheet.put(BearingKeys.AXIAL, duty.worst(Duty.Load::axial).axial());
        model.ifPresent(found -> sheet.put(BearingKeys.MODEL_RESULT, Exchanges.spelled(node, found)));
        model.filter(found -> found.range() == BearingModel.Range.OWN)
                .ifPresent(own -> sheet.assume(own.name() + " is " + own.type().noun()));
        rolling.figures().find(Figures.Of.WIDTH).ifPresent(width -> sheet.put(BearingKeys.WIDTH_RESULT, width));
        rolling.outer().ifPresent(outer -> {
            sheet.put(BearingKeys.OUTER_RESULT, outer);
            if (node.has(BearingKeys.OUTER)
                    && outer <= model.map(BearingModel::bore).or(seat::diameter).orElse(0.0)) {
                throw node.fail(
                        InputRule.GEOMETRY,
                        BearingKeys.OUTER,
                        "the `outer` diameter of " + node.title() + " is no larger than its bore",
                        "");
            }
        });
        rated.publish();
    }

    private void state(Seat seat) {
        Duty.Load pushed = duty.worst(load -> load.axial() == 0 ? 0 : load.axial() / rolling.maxThrust(load.radial()));
        // The textbook series are rated as textbooks rate them, without a least load.
        boolean basic = model.map(BearingModel::isBasic)
                .orElse(rolling.type() == BearingType.BALL || rolling.type() == BearingType.ROLLER);
        node.sheet()
                .state(BearingBuilder.builder()
                        .subject(node.subject())
                        .at(seat.at())
                        .type(Selection.type(node).map(BearingType::label).orElse("plain"))
                        .model(model.map(BearingModel::name).orElse(""))
                        .bore(model.map(BearingModel::bore).orElse(0.0))
                        .seat(seat.diameter()
                                .or(() -> model.map(BearingModel::bore))
                                .orElse(0.0))
                        .speed(abs(duty.speed()))
                        .limitingSpeed(limitingSpeed())
                        .radial(duty.worst(Duty.Load::radial).radial())
                        .axial(duty.worst(Duty.Load::axial).axial())
                        .slope(seat.slope())
                        .maxSlope(maxSlope())
                        .life(rated.life())
                        .requiredLife(node.find(BearingKeys.LIFE).orElse(0.0))
                        .safety(rated.safety())
                        .staticSafety(rated.staticSafety())
                        .requiredSafety(node.find(BearingKeys.SAFETY).orElse(1.0))
                        .staticRating(rolling.staticRating())
                        .center(seat.center())
                        .width(rolling.width().orElse(0.0))
                        .outer(rolling.outer().orElse(0.0))
                        .takesThrust(rolling.takesThrust())
                        .worstThrust(pushed.axial())
                        .maxThrust(rolling.maxThrust(pushed.radial()))
                        .equivalent(rated.equivalent())
                        .minLoad(basic && rated.lubrication().factor().isEmpty() ? 0 : rolling.minLoad())
                        .viscosityRatio(rated.lubrication().viscosityRatio())
                        .sealedSpeed(sealedSpeed())
                        .build());
    }

    private double maxSlope() {
        if (node.isBlock() || (Selection.isMereSupport(node) && !node.writes(BearingKeys.MAX_SLOPE))) {
            return UNBOUNDED;
        }
        double usual = rolling.type().maxSlope();
        // A project's default is for ordinary bearings, and must not loosen a type that takes less slope than they do.
        boolean loosened = usual < BearingType.BALL.maxSlope()
                && !node.writes(BearingKeys.MAX_SLOPE)
                && node.find(BearingKeys.MAX_SLOPE).orElse(0.0) > usual;
        if ((node.has(BearingKeys.MAX_SLOPE) && !loosened) || usual == BearingType.BALL.maxSlope()) {
            return node.get(BearingKeys.MAX_SLOPE);
        }
        node.sheet()
                .assume("a max_slope of " + node.show(usual, Measure.SLOPE) + ", as for "
                        + rolling.type().noun());
        return usual;
    }

    private double limitingSpeed() {
        double limit = rolling.figures().orUnbounded(Figures.Of.LIMITING_SPEED);
        if (duty.speed() != 0 && limit == UNBOUNDED && Selection.type(node).isPresent()) {
            node.sheet().notChecked("bearing-speed", "its limiting speed is not known; a maker's `model` has one");
        }
        return limit * (rolling.pair() ? PAIR_SPEED_SHARE : 1);
    }

    private double sealedSpeed() {
        if (duty.speed() == 0
                || !Selection.isNamed(node)
                || !Designation.hasContactSeals(node.get(BearingKeys.MODEL))) {
            return UNBOUNDED;
        }
        // A team's row for the sealed bearing itself has the sealed bearing's limit.
        boolean listedOpen = model.filter(found -> !Designation.hasContactSeals(found.name()))
                .isPresent();
        if (listedOpen
                && !rolling.figures().has(Figures.Of.SEALED_SPEED)
                && rolling.figures().has(Figures.Of.LIMITING_SPEED)) {
            node.sheet().caveat("the catalogue's limiting speed is the open bearing's; contact seals roughly halve it");
            node.sheet()
                    .doubt(
                            2,
                            "its contact seals roughly halve the catalogue's limiting speed",
                            "use shields (2Z), or check the maker's speed for the sealed bearing and waive this",
                            "bearing-speed");
        }
        return rolling.figures().orUnbounded(Figures.Of.SEALED_SPEED);
    }
}
