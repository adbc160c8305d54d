package dev.mech.elements.shaft;

import dev.mech.elements.assembly.TrainFacts;
import dev.mech.elements.assembly.TrainScene;
import dev.mech.elements.bearing.LifeOnCycle;
import dev.mech.elements.drive.DriveKeys;
import dev.mech.elements.drive.Speeds;
import dev.mech.elements.drive.Transmission;
import dev.mech.elements.gear.TeethReader;
import dev.mech.elements.material.Material;
import dev.mech.elements.material.Material.Trait;
import dev.mech.elements.material.Materials;
import dev.mech.facts.Bearing;
import dev.mech.facts.Remedy;
import dev.mech.kit.Element;
import dev.mech.kit.Growth;
import dev.mech.kit.Knobs;
import dev.mech.kit.Ladder;
import dev.mech.kit.Moved;
import dev.mech.kit.Starter;
import dev.mech.model.declaration.NodeType;
import dev.mech.model.declaration.Output;
import dev.mech.model.evaluation.Cycle;
import dev.mech.model.evaluation.Node;
import dev.mech.model.evaluation.Sheet;
import dev.mech.syntax.InputRule;
import dev.mech.units.Measure;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The {@code shaft} block: checks its layout, solves it, and hands each part its loads. */
public final class ShaftElement implements Element {
    @Override
    public NodeType type() {
        return ShaftKeys.SHAFT;
    }

    @Override
    public void compute(Node shaft) {
        if (!shaft.parts().isEmpty()
                && shaft.parts().stream().allMatch(part -> DriveKeys.passesTorque(part) && !part.has(ShaftKeys.AT))) {
            throw shaft.lacks(
                    "its segments, its bearings and the place of each part",
                    "if the shaft is not known, write both wheels as lines of their `drive`, and give that the `power` and `speed`");
        }
        Ends.imply(shaft);
        shaft.evaluation()
                .attemptAll(List.of(
                        () -> layout(shaft),
                        () -> Mounting.check(shaft),
                        () -> Speeds.of(shaft),
                        () -> Transmission.checkBalance(shaft),
                        () -> Materials.need(shaft, Materials.peek(shaft, 0), Trait.ELASTIC_MODULUS),
                        () -> shaft.parts(ShaftKeys.GEAR).forEach(TeethReader::of)));
        Layout layout = layout(shaft);
        layout.implyNotches();
        layout.publishSizes();
        double speed = Speeds.of(shaft);
        ShaftMethod method = ShaftKeys.METHODS.of(shaft).apply(layout);
        Material material = method.material();
        Map<Node, Double> masses = Masses.of(layout, material.find(Trait.DENSITY));
        Loading loading = new Loading(layout, material.find(Trait.DENSITY), masses);
        Mounting mounting = new Mounting(layout);
        Elasticity elasticity = mounting.elasticity(material);
        Solution solution = loading.solve(elasticity, mounting.thrustPath());
        Sheet sheet = shaft.sheet();
        int intervals = solution.grid().intervals();
        sheet.put(DriveKeys.SPEED_RESULT, speed);
        sheet.put(ShaftKeys.TOTAL_LENGTH, layout.profile().length());
        sheet.putOnDemand(
                ShaftKeys.MOMENT,
                () -> solution.peak(0, intervals, solution::moment, solution::isCurved)
                        .value());
        sheet.putOnDemand(
                ShaftKeys.TORQUE,
                () -> solution.peak(
                                0,
                                intervals,
                                (i, t) -> solution.loads(i, t, true).torque().peak(),
                                interval -> false)
                        .value());
        NominalStress.publish(layout, solution, speed != 0);
        new Stiffness(layout, solution, elasticity, material, masses).compute(speed);
        ShaftStrength strength = new ShaftStrength(layout, solution, method, speed != 0);
        sheet.draw(() -> new ShaftPicture(layout, mounting, loading, solution, strength).draw());
        shaft.evaluation()
                .attemptAll(List.of(
                        strength::compute,
                        () -> mounting.rate(solution, speed, method.peak()),
                        new Keying(layout, material, method.peak())::compute,
                        () -> doubtWheels(layout)));
        HubNotches hubs = new HubNotches(layout, strength);
        hubs.doubt(solution);
        new Swings(layout, mounting.bearings(), solution).mark();
        double density = material.find(Trait.DENSITY).orElse(0);
        if (Weighing.matters(layout, solution, density, masses)) {
            Solution weighed = loading.solveWith(loading.weights(density, masses), elasticity, mounting.thrustPath());
            new Weighing(layout, mounting.bearings(), solution, weighed).doubt(strength, hubs, speed != 0);
        }
    }

    @Override
    public void relate(Node shaft) {
        Bodies.state(layout(shaft));
        HubSizes.doubt(layout(shaft));
        TrainFacts.state(shaft, Bodies::of);
        TrainScene.portray(shaft, each -> Bodies.inDetail(layout(each)));
    }

    private static Layout layout(Node shaft) {
        return shaft.once(Layout.class, "layout", () -> new Layout(shaft));
    }

    private static void doubtWheels(Layout layout) {
        for (Node part : layout.shaft().parts()) {
            if (DriveKeys.passesTorque(part) && !part.is(DriveKeys.COUPLING)) {
                double seat = layout.profile().seat(layout.at(part)).section().diameter();
                if (DriveKeys.diameter(part) < seat * (1 - 1e-9)) {
                    part.report(
                            InputRule.IMPLAUSIBLE,
                            part.span(),
                            part.title() + " is " + part.show(DriveKeys.diameter(part), Measure.LENGTH)
                                    + " across, less than the " + part.show(seat, Measure.LENGTH)
                                    + " of the shaft under it",
                            "check its size and its units");
                }
            }
        }
    }

    @Override
    public List<Starter> starters() {
        return Stream.of(ShaftKeys.SHAFT, ShaftKeys.KEY)
                .map(shown -> starter(shown.kind()))
                .toList();
    }

    @Override
    public List<Ladder> ladders(Remedy.Move move, Node subject, Knobs knobs) {
        if (move == Remedy.Move.MOVE_THRUST) {
            return Relocating.ladder(subject).stream().toList();
        }
        return move == Remedy.Move.RESIZE_BEARING || move == Remedy.Move.MATCH_SEAT
                ? Reseating.of(subject, knobs).map(seat -> seat.ladders(move)).orElse(List.of())
                : Refitting.ladders(move, subject, knobs);
    }

    @Override
    public Optional<Growth> growth(Node shaft, Knobs knobs) {
        return Optional.of(new ShaftPlan(shaft, knobs));
    }

    @Override
    public Optional<String> objection(Moved shaft) {
        return ShaftChanges.objection(shaft);
    }

    @Override
    public void tell(Moved shaft) {
        ShaftChanges.tell(shaft);
    }

    @Override
    public Optional<Output> mass() {
        return Optional.of(ShaftKeys.OWN_MASS);
    }

    @Override
    public void sumOver(Cycle cycle, Node shaft) {
        shaft.parts().stream()
                .filter(part -> !part.sheet().stated(Bearing.class).isEmpty())
                .forEach(bearing -> LifeOnCycle.sum(cycle, bearing));
    }
}
