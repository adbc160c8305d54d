package dev.mech.elements.shaft;

import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;

import dev.mech.elements.bearing.BearingKeys;
import dev.mech.elements.bearing.Selection;
import dev.mech.facts.Bearing;
import dev.mech.model.declaration.NodeType;
import dev.mech.model.declaration.Output;
import dev.mech.model.evaluation.Node;
import dev.mech.model.evaluation.Omission;
import dev.mech.units.Units;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tells what a shaft's weights would do to its checks, where the design does not say whether they are loads. */
record Weighing(Layout layout, List<Node> bearings, Solution without, Solution with) {
    /** Unstated weights under this share of the bearings' loads are not worth a second solution. */
    private static final double NEGLIGIBLE = 0.1;

    /** Nor is a change under this share worth a warning. */
    private static final double SLIGHT = 0.02;

    private static final String REASON = "its own weight and that of its parts are left out";
    private static final String CURE =
            "write weight=yes on the shaft; or weight=no if it is upright, or they are among its loads";

    static boolean matters(Layout layout, Solution solution, double density, Map<Node, Double> masses) {
        Node shaft = layout.shaft();
        if (shaft.has(ShaftKeys.WEIGHT) || !shaft.sheet().takesRemarks() || Ends.isUnsupported(shaft)) {
            return false;
        }
        double mass = density * layout.profile().volume();
        for (Map.Entry<Node, Double> carried : masses.entrySet()) {
            // On a thin overhang, a small share of the bearings' loads may still break the shaft.
            if (carried.getKey().has(ShaftKeys.MASS)) {
                return true;
            }
            mass += carried.getValue();
        }
        double borne = 0;
        for (int support = 0; support < solution.supports().length; support++) {
            borne += reaction(solution, support);
        }
        return mass * Units.GRAVITY > NEGLIGIBLE * borne;
    }

    private static double reaction(Solution solution, int support) {
        double most = 0;
        for (LoadCase each : solution.cases()) {
            most = max(most, Solution.norm(each.y().reaction(support), each.z().reaction(support)));
        }
        return most;
    }

    void doubt(ShaftStrength strength, HubNotches hubs, boolean turning) {
        ShaftStrength.Least weighed = strength.leastUnder(with);
        ShaftStrength.Least least = strength.least();
        doubtStrength(least.fatigue(), min(weighed.fatigue(), hubs.leastUnder(with)), ShaftMethod.FATIGUE);
        doubtStrength(least.statics(), weighed.statics(), ShaftMethod.STATIC);
        doubtUsage(solution -> new NominalStress(layout, solution, turning).usage(), "allowable-stress");
        Place whole = new Place(0, layout.profile().length(), false);
        layout.shaft()
                .find(ShaftKeys.MAX_DEFLECTION)
                .ifPresent(limit -> doubtUsage(
                        solution -> solution.peak(whole, solution::deflection).value() / limit, "shaft-deflection"));
        for (Node gear : layout.shaft().parts(ShaftKeys.GEAR)) {
            doubtAt(gear, solution -> solution::slope, "shaft-slope");
            doubtAt(gear, solution -> solution::deflection, "shaft-deflection");
        }
        IntStream.range(0, bearings.size()).forEach(this::doubtBearing);
        markResults(whole);
    }

    private void markResults(Place whole) {
        mark(
                layout.shaft(),
                ShaftKeys.DEFLECTION,
                () -> with.peak(whole, with::deflection).value());
        mark(
                layout.shaft(),
                ShaftKeys.MOMENT,
                () -> with.peak(whole, with::moment).value());
        layout.places().forEach((part, place) -> {
            mark(
                    part,
                    ShaftKeys.DEFLECTION,
                    () -> with.peak(place, with::deflection).value());
            mark(part, ShaftKeys.SLOPE, () -> with.peak(place, with::slope).value());
        });
        IntStream.range(0, bearings.size()).forEach(support -> {
            mark(bearings.get(support), BearingKeys.RADIAL, () -> reaction(with, support));
            mark(
                    bearings.get(support),
                    BearingKeys.FY,
                    () -> Stream.of(with.cases())
                            .mapToDouble(each -> abs(each.y().reaction(support)))
                            .max()
                            .orElseThrow());
        });
    }

    private static void mark(Node node, Output result, DoubleSupplier weighed) {
        node.sheet().omit(new Omission.Understates(weighed, "the weights that its shaft leaves out", CURE), result);
    }

    private void doubtBearing(int support) {
        Node bearing = bearings.get(support);
        doubtAt(bearing, solution -> solution::slope, "shaft-slope");
        double thrust = bearing.sheet().number(BearingKeys.AXIAL);
        double heavy = reaction(with, support) + thrust;
        double light = reaction(without, support) + thrust;
        // With no `life` stated, the check is of the life itself, which goes with the cube of the load.
        double power = bearing.has(BearingKeys.LIFE) ? 1 : 3;
        doubt(bearing, false, pow(heavy, power), pow(light, power), "bearing-life");
        doubt(bearing, false, heavy, light, "bearing-static");
        if (reaction(without, support) == 0) {
            doubtUnloaded(bearing, light == 0, heavy);
        }
    }

    /** Without the weights it has no slope, and perhaps no load, so there is no check to scale. */
    private void doubtUnloaded(Node bearing, boolean idle, double heavy) {
        double slope = with.peak(layout.place(bearing), with::slope).value();
        if (bearing.sheet().number(ShaftKeys.SLOPE) == 0
                && bearing.sheet().stated(Bearing.class).stream().anyMatch(fact -> slope > fact.maxSlope())) {
            layout.shaft().sheet().unvouched("shaft-slope", REASON, CURE);
        }
        if (idle && Selection.type(bearing).isPresent()) {
            bearing.sheet().notChecked("bearing-life", "only weights load it; " + CURE);
            if (bearing.sheet().stated(Bearing.class).stream().anyMatch(fact -> heavy > fact.staticRating())) {
                layout.shaft().sheet().unvouched("bearing-static", REASON, CURE);
            }
        }
    }

    /** Takes the share of its limit that the shaft uses. */
    private void doubtUsage(ToDoubleFunction<Solution> usage, String rule) {
        double heavy = usage.applyAsDouble(with);
        double light = usage.applyAsDouble(without);
        doubt(layout.shaft(), false, heavy, light, rule);
        if (light == 0 && heavy > 1) {
            layout.shaft().sheet().unvouched(rule, REASON, CURE);
        }
    }

    private void doubtAt(Node node, Function<Solution, Solution.Along> quantity, String rule) {
        Place place = layout.place(node);
        doubt(
                node,
                false,
                with.peak(place, quantity.apply(with)).value(),
                without.peak(place, quantity.apply(without)).value(),
                rule);
    }

    private void doubtStrength(double light, double heavy, String rule) {
        if (Double.isFinite(light)) {
            doubt(layout.shaft(), true, light, heavy, rule);
        } else if (heavy < layout.shaft().find(NodeType.SAFETY).orElse(ShaftStrength.USUAL_SAFETY)) {
            // With no other load there is no check to doubt.
            layout.shaft().sheet().unvouched(rule, REASON, CURE);
        }
    }

    private static void doubt(Node node, boolean withParts, double more, double less, String rule) {
        if (less > 0 && more > (1 + SLIGHT) * less && Double.isFinite(more)) {
            node.sheet()
                    .state(DoubtBuilder.builder()
                            .subject(node.subject())
                            .rules(List.of(rule))
                            .withParts(withParts)
                            .factor(more / less)
                            .reason(
                                    node.isBlock()
                                            ? REASON
                                            : "the weight of its shaft and of the parts on it is left out")
                            .cure(CURE)
                            .build());
        }
    }
}
