package dev.mech.elements.shaft;

import static java.lang.Math.abs;
import static java.lang.Math.exp;
import static java.lang.Math.log;
import static java.lang.Math.max;
import static java.lang.Math.min;

import dev.mech.elements.strength.Round;
import dev.mech.elements.strength.SectionRating;
import dev.mech.elements.strength.StrengthKeys;
import dev.mech.elements.strength.Stresses;
import dev.mech.elements.strength.ThinWall;
import dev.mech.model.declaration.NodeType;
import dev.mech.model.evaluation.Node;
import dev.mech.model.evaluation.Sheet;
import dev.mech.model.working.Figure;
import dev.mech.model.working.Working;
import dev.mech.units.Measure;
import dev.mech.units.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.analysis.solvers.BrentSolver;

/** Fatigue and static strength at every notch, and at the worst plain place of every segment. */
final class ShaftStrength {
    private static final double UNBOUNDED = Double.POSITIVE_INFINITY;
    static final double USUAL_SAFETY = 1.5;

    /** The state of one place, by which its safety factors can be worked out again. */
    private record Spot(ShaftMethod.Site site, double x, SectionLoads loads, double safety) {}

    private final Node shaft;
    private final Layout layout;
    private final Solution solution;
    private final ShaftMethod method;
    private final ShaftMethod.Rater rater;
    private final boolean turning;

    private final List<Spot> fatigueSpots = new ArrayList<>();
    private final List<Spot> staticSpots = new ArrayList<>();

    ShaftStrength(Layout layout, Solution solution, ShaftMethod method, boolean turning) {
        this.shaft = layout.shaft();
        this.layout = layout;
        this.solution = solution;
        this.method = method;
        this.turning = turning;
        boolean alternates = IntStream.range(0, solution.grid().intervals())
                .anyMatch(i -> solution.loads(i, 0.3, turning)
                                .on(solution.grid().section(i))
                                .alternates()
                        || solution.loads(i, 1, turning).alternatingMoment() > 0);
        this.rater = method.rater(turning, alternates);
    }

    void compute() {

        shaft.evaluation()
                .attemptAll(shaft.parts().stream()
                        .filter(ShaftKeys::isSection)
                        .<Runnable>map(part -> () -> atNotch(rater.notches().apply(part)))
                        .toList());
        layout.profile().pieces().forEach(this::alongSegment);
        shaft.parts(ShaftKeys.SHOULDER).stream()
                .filter(Notches::followsFillet)
                .mapToDouble(shoulder -> shoulder.sheet().number(ShaftKeys.RADIUS_RESULT))
                .min()
                .ifPresent(radius -> shaft.sheet().put(ShaftKeys.LEAST_FILLET, radius));
        Spot tired = worst(fatigueSpots);
        Spot yielded = worst(staticSpots);
        publish(shaft, tired, yielded);
        if (rater.statics()) {
            shaft.sheet().put(ShaftKeys.STATIC_AT, yielded.x());
            method.remarkOnShear(
                    () -> solution.peak(
                                    0,
                                    solution.grid().intervals(),
                                    (i, t) -> solution.loads(i, t, turning)
                                            .on(solution.grid().section(i))
                                            .transverse(),
                                    solution::isCurved)
                            .value(),
                    yielded.safety());
        }
        if (rater.fatigue()) {
            shaft.sheet().put(ShaftKeys.FATIGUE_AT, Double.isFinite(tired.safety()) ? tired.x() : UNBOUNDED);
        }
        if (Double.isFinite(tired.safety())) {
            Round section = tired.site().section();
            shaft.sheet()
                    .draw(() -> tired.site()
                            .rating()
                            .diagram(
                                    "of " + shaft.name() + " at " + shaft.show(tired.x(), Measure.LENGTH),
                                    tired.loads().on(section),
                                    section));
        }
    }

    private static Spot worst(List<Spot> spots) {
        Spot worst = spots.get(0);
        for (Spot spot : spots) {
            boolean tie = abs(spot.safety() - worst.safety()) <= 1e-9 * min(spot.safety(), worst.safety())
                    && Double.isFinite(spot.safety() - worst.safety());
            worst = (tie ? spot.x() < worst.x() : spot.safety() < worst.safety()) ? spot : worst;
        }
        return worst;
    }

    /** The least safeties along a shaft. One that is not rated is infinite. */
    record Least(double fatigue, double statics) {}

    Least least() {
        return new Least(worst(fatigueSpots).safety(), worst(staticSpots).safety());
    }

    /** The same under other loads, roughly: at the quarters of each interval. */
    Least leastUnder(Solution other) {
        double fatigue = UNBOUNDED;
        double statics = UNBOUNDED;
        for (Spot spot : staticSpots) {
            Round section = spot.site().section();
            SectionRating rating = bent(spot.site().rating());
            for (SectionLoads loads : samples(other, layout.reach(spot.site().part()))) {
                Stresses stresses = loads.on(section);
                fatigue = rater.fatigue() ? min(fatigue, rating.fatigueSafety(stresses, section)) : fatigue;
                statics = rater.statics() ? min(statics, rating.staticSafety(stresses, section)) : statics;
            }
        }
        return new Least(fatigue, statics);
    }

    private List<SectionLoads> samples(Solution loaded, Place reach) {
        List<SectionLoads> samples = new ArrayList<>();
        for (int i = loaded.grid().station(reach.from()); i < loaded.grid().station(reach.to()); i++) {
            for (int quarter = 0; quarter <= 4; quarter++) {
                samples.add(loaded.loads(i, quarter / 4.0, turning));
            }
        }
        return samples.isEmpty() ? sides(loaded, reach.from()) : samples;
    }

    /** The fatigue safety that a place would have under some loads, with the notch of a hub. */
    double grippedFatigue(Solution loaded, ShaftMethod.Grip grip, double x, Round section) {
        Grid grid = loaded.grid();
        int station = grid.station(x);
        int interval = x < grid.x(station) ? station - 1 : station;
        List<SectionLoads> loads = abs(x - grid.x(station)) <= layout.profile().tolerance()
                ? sides(loaded, x)
                : List.of(loaded.loads(interval, (x - grid.x(interval)) / grid.width(interval), turning));
        SectionRating rating = bent(rater.gripped().apply(grip, section));
        return loads.stream()
                .mapToDouble(each -> rating.fatigueSafety(each.on(section), section))
                .min()
                .orElseThrow();
    }

    /** On a turning shaft, other loads may alternate though none of its own do. */
    private SectionRating bent(SectionRating rating) {
        return turning ? rating.alternating() : rating;
    }

    /** The fatigue safety without any notch. */
    double plainFatigue(int interval, double t) {
        Round section = solution.grid().section(interval);
        return rater.plain().fatigueSafety(solution.loads(interval, t, turning).on(section), section);
    }

    double plainStatic(int interval, double t) {
        Round section = solution.grid().section(interval);
        return rater.plain().staticSafety(solution.loads(interval, t, turning).on(section), section);
    }

    private void alongSegment(Profile.Piece piece) {
        ShaftMethod.Site site = new ShaftMethod.Site(piece.node(), rater.plain(), piece.section(), piece);
        Place whole = layout.place(piece.node());
        Spot yielded = worstAlong(site, whole, this::plainStatic);
        record(site, worstAlong(site, whole, this::plainFatigue), yielded);
        ThinWall.report(
                piece.node().sheet(),
                piece.section(),
                method.material(),
                yielded.loads().tension().low() < 0,
                "shaft-static");
        piece.node()
                .sheet()
                .state(SegmentBuilder.builder()
                        .subject(piece.node().subject())
                        .start(piece.start())
                        .end(piece.end())
                        .diameter(piece.section().diameter())
                        .bore(piece.section().bore())
                        .build());
    }

    private Spot worstAlong(ShaftMethod.Site site, Place stretch, Solution.Along safety) {
        Grid grid = solution.grid();
        Solution.Peak peak = solution.peak(
                grid.station(stretch.from()),
                grid.station(stretch.to()),
                (i, t) -> 1 / safety.at(i, t),
                solution::isCurved);
        return new Spot(site, solution.x(peak), solution.loads(peak.interval(), peak.t(), turning), 1 / peak.value());
    }

    /** The worst of a notch's places: along a keyway, or on the two sides of a point, which a load there makes differ. */
    private Spot worstAt(ShaftMethod.Site site, ToDoubleFunction<SectionLoads> safety) {
        Place reach = layout.reach(site.part());
        if (solution.grid().station(reach.to()) > solution.grid().station(reach.from())) {
            return worstAlong(site, reach, (i, t) -> safety.applyAsDouble(solution.loads(i, t, turning)));
        }
        return worst(sides(solution, reach.from()).stream()
                .map(loads -> new Spot(site, reach.from(), loads, safety.applyAsDouble(loads)))
                .toList());
    }

    private List<SectionLoads> sides(Solution loaded, double x) {
        int station = loaded.grid().station(x);
        List<SectionLoads> sides = new ArrayList<>();
        if (station > 0) {
            sides.add(loaded.loads(station - 1, 1, turning));
        }
        if (station < loaded.grid().intervals()) {
            sides.add(loaded.loads(station, 0, turning));
        }
        return sides;
    }

    private void atNotch(ShaftMethod.Site site) {
        Round section = site.section();
        SectionRating rating = site.rating();
        Spot tired = worstAt(site, loads -> rating.fatigueSafety(loads.on(section), section));
        Spot yielded = worstAt(site, loads -> rating.staticSafety(loads.on(section), section));
        record(site, tired, yielded);
        List<SectionLoads> sides = sides(solution, layout.at(site.part()));
        sides.addAll(List.of(tired.loads(), yielded.loads()));
        Sheet sheet = site.part().sheet();
        rating.publish(sheet, tired.loads().on(section), section);
        sheet.putOnDemand(ShaftKeys.MOMENT, () -> most(sides, SectionLoads::moment));
        sheet.putOnDemand(
                ShaftKeys.TORQUE, () -> most(sides, loads -> loads.torque().peak()));
        sheet.putOnDemand(ShaftKeys.SHEAR, () -> most(sides, SectionLoads::shear));
        sheet.putOnDemand(StrengthKeys.STRESS, () -> most(sides, loads -> rating.stress(loads.on(section), section)));
        if (rater.fatigue() || rater.statics()) {
            sheet.putOnDemand(
                    ShaftKeys.MIN_DIAMETER,
                    () -> most(sides, loads -> leastDiameter(site, loads))
                            * site.piece().section().diameter()
                            / section.diameter());
        }
    }

    private static double most(List<SectionLoads> sides, ToDoubleFunction<SectionLoads> quantity) {
        return sides.stream().mapToDouble(quantity).max().orElseThrow();
    }

    private double leastDiameter(ShaftMethod.Site site, SectionLoads loads) {
        double required = max(1, shaft.find(NodeType.SAFETY).orElse(USUAL_SAFETY));
        double bore = site.section().bore();
        DoubleUnaryOperator margin = logWall -> {
            Round trial = site.section().across(bore + exp(logWall));
            Stresses stresses = loads.on(trial);
            double safety = min(
                    site.rating().fatigueSafety(stresses, trial), site.rating().staticSafety(stresses, trial));
            return log(max(1e-300, min(1e300, safety)) / required);
        };
        double thinnest = log(1e-9 * site.section().diameter());
        double thickest = log(1e9);
        if (margin.applyAsDouble(thinnest) >= 0 || margin.applyAsDouble(thickest) <= 0) {
            return margin.applyAsDouble(thinnest) >= 0 ? bore : UNBOUNDED;
        }
        return bore + exp(new BrentSolver(1e-11).solve(500, margin::applyAsDouble, thinnest, thickest));
    }

    private void record(ShaftMethod.Site site, Spot tired, Spot yielded) {
        fatigueSpots.add(tired);
        staticSpots.add(yielded);
        Node part = site.part();
        publish(part, tired, yielded);
        part.sheet()
                .state(SectionBuilder.builder()
                        .subject(part.subject())
                        .kind(part.type().kind())
                        .segment(site.piece().node().subject())
                        .diameter(site.section().diameter())
                        .notchFactor(site.rating().notchFactor())
                        .fatigueSafety(tired.safety())
                        .fatigueAt(tired.x())
                        .staticSafety(yielded.safety())
                        .staticAt(yielded.x())
                        .build());
    }

    private void publish(Node node, Spot tired, Spot yielded) {
        if (rater.fatigue()) {
            node.sheet()
                    .put(
                            StrengthKeys.FATIGUE_SAFETY,
                            tired.safety(),
                            () -> working(tired, tired.site().rating()::fatigueWorking));
        }
        if (rater.statics()) {
            node.sheet()
                    .put(
                            StrengthKeys.STATIC_SAFETY,
                            yielded.safety(),
                            () -> working(yielded, yielded.site().rating()::staticWorking));
        }
    }

    private static Working working(Spot spot, BiFunction<Stresses, Round, Working> safety) {
        Round section = spot.site().section();
        String source = spot.site().rating().source();
        return Working.from(source)
                .given(
                        "x",
                        spot.x(),
                        Measure.LENGTH,
                        "the place, at " + spot.site().part().title())
                .then(spot.loads().working(section, source))
                .then(safety.apply(spot.loads().on(section), section));
    }

    /** The fatigue safety of each notch, for the diagram; the least safety of all is the critical one. */
    List<Figure.Mark> marks() {
        Spot critical = worst(List.of(worst(fatigueSpots), worst(staticSpots)));
        List<Figure.Mark> marks = new ArrayList<>();
        fatigueSpots.stream()
                .filter(spot -> ShaftKeys.isSection(spot.site().part())
                        && Double.isFinite(spot.safety())
                        && !spot.equals(critical))
                .forEach(spot -> marks.add(new Figure.Mark("", spot.x(), spot.safety(), false)));
        if (Double.isFinite(critical.safety())) {
            marks.add(new Figure.Mark(Numbers.format(critical.safety(), 3), critical.x(), critical.safety(), true));
        }
        return marks;
    }
}
