package dev.mech.elements.planetary;

import static java.lang.Math.abs;

import dev.mech.elements.assembly.StageScene;
import dev.mech.elements.drive.DriveKeys;
import dev.mech.elements.gear.DataTable;
import dev.mech.elements.gear.Engagement;
import dev.mech.elements.gear.GearGeometry;
import dev.mech.elements.gear.GearKeys;
import dev.mech.elements.gear.GearRemedies;
import dev.mech.elements.gear.Gearing;
import dev.mech.elements.gear.GeometryKeys;
import dev.mech.elements.gear.IsoKeys;
import dev.mech.elements.gear.Mating;
import dev.mech.elements.gear.Meshing;
import dev.mech.elements.gear.TeethOnCycle;
import dev.mech.elements.gear.TeethReader;
import dev.mech.elements.gear.ToothStandard;
import dev.mech.elements.gear.ToothStrength;
import dev.mech.elements.wrap.WheelRemedies;
import dev.mech.facts.Remedy;
import dev.mech.kit.Element;
import dev.mech.kit.Knobs;
import dev.mech.kit.Ladder;
import dev.mech.kit.Moved;
import dev.mech.model.declaration.Key;
import dev.mech.model.declaration.NodeType;
import dev.mech.model.declaration.Types;
import dev.mech.model.evaluation.Cycle;
import dev.mech.model.evaluation.Node;
import dev.mech.model.evaluation.Omission;
import dev.mech.model.evaluation.Sheet;
import dev.mech.syntax.InputRule;
import dev.mech.units.Measure;
import dev.mech.units.Swing;
import java.util.List;
import java.util.Optional;

/** The {@code planetary} block: a sun, planets and a ring. */
public final class PlanetaryElement implements Element {
    @Override
    public NodeType type() {
        return PlanetaryKeys.PLANETARY;
    }

    @Override
    public void compute(Node block) {
        Stage stage = Stage.of(block);
        ToothStandard.refuseOtherThanIso(block);
        Epicycle train = train(stage);
        double speed = block.get(PlanetaryKeys.SPEED);
        Swing torque = torque(block, speed);
        Sheet sheet = block.sheet();
        sheet.put(PlanetaryKeys.RATIO, 1 / abs(train.speed(train.output())));
        sheet.put(PlanetaryKeys.OUTPUT_SPEED, speed * train.speed(train.output()));
        sheet.put(PlanetaryKeys.TORQUE_RESULT, torque.peak());
        sheet.put(PlanetaryKeys.POWER_RESULT, torque.peak() * abs(speed));
        sheet.put(PlanetaryKeys.OUTPUT_TORQUE, torque.peak() * train.torque(train.output()));
        sheet.put(PlanetaryKeys.HELD_TORQUE, torque.peak() * train.torque(train.held()));
        if (torque.swings()) {
            sheet.omit(
                    Omission.SWING,
                    PlanetaryKeys.TORQUE_RESULT,
                    PlanetaryKeys.POWER_RESULT,
                    PlanetaryKeys.OUTPUT_TORQUE,
                    PlanetaryKeys.HELD_TORQUE);
        }
        sheet.put(
                IsoKeys.KGAMMA.output(),
                block.find(IsoKeys.KGAMMA.key()).orElse(Epicycle.sharingFactor(stage.planets())));

        double sunDiameter = TeethReader.of(stage.sun()).diameter();
        double force = 2 * torque.peak() * train.torque(Epicycle.Member.SUN) / (stage.planets() * sunDiameter);
        double velocity = abs(speed * (train.speed(Epicycle.Member.SUN) - train.speed(Epicycle.Member.CARRIER)))
                * sunDiameter
                / 2;
        layOut(stage, velocity, torque.peak() * train.torque(Epicycle.Member.CARRIER));
        boolean reverses = torque.low() < 0 && torque.high() > 0;
        block.evaluation()
                .attemptAll(stage.gears().stream()
                        .<Runnable>map(gear -> () -> ToothStrength.rate(
                                gear,
                                () -> stage.matingsAt(gear).stream()
                                        .map(mating -> new Meshing(
                                                new StageMesh(stage, mating, force, velocity),
                                                gear,
                                                reverses || gear.equals(stage.planet())))
                                        .toList()))
                        .toList());
        if (stage.gears().stream().noneMatch(gear -> gear.has(GearKeys.FACE))) {
            block.unused(
                    "no gear has a `face`, so no teeth are rated",
                    "give the gears a `face` and a material",
                    NodeType.SAFETY);
        }
        sheet.draw(() -> DataTable.of(block, stage.gears()));
    }

    private static Epicycle train(Stage stage) {
        Node block = stage.block();
        Epicycle.Member held = block.get(PlanetaryKeys.HELD);
        if (held == block.get(PlanetaryKeys.DRIVER)) {
            throw block.fail(
                    InputRule.CONFLICT,
                    block.has(PlanetaryKeys.DRIVER) ? PlanetaryKeys.DRIVER : PlanetaryKeys.HELD,
                    "the " + Types.label(held) + " cannot both stand still and drive",
                    "name different members in `held` and `driver`");
        }
        return new Epicycle(
                TeethReader.of(stage.sun()).count(),
                TeethReader.of(stage.ring()).count(),
                held,
                block.get(PlanetaryKeys.DRIVER));
    }

    private static Swing torque(Node block, double speed) {
        Key<?> given = block.oneOf(PlanetaryKeys.POWER, PlanetaryKeys.TORQUE)
                .orElseThrow(() -> block.lacks("the driver's `power` or `torque`", "add power=5 kW"));
        if (given.equals(PlanetaryKeys.TORQUE)) {
            return block.get(PlanetaryKeys.TORQUE);
        }
        if (speed == 0) {
            throw block.fail(
                    InputRule.CONFLICT,
                    PlanetaryKeys.POWER,
                    block.title() + " stands still, so it cannot pass power",
                    "give a torque, or a speed");
        }
        return block.get(PlanetaryKeys.POWER).times(1 / abs(speed));
    }

    private static void layOut(Stage stage, double velocity, double carrierTorque) {
        Gearing gearing = stage.gearing();
        for (Node gear : stage.gears()) {
            gear.sheet().put(DriveKeys.PITCH_DIAMETER, TeethReader.of(gear).diameter());
            GearGeometry.ofGear(gear, gearing);
        }
        for (Mating mating : List.of(stage.inner(), stage.outer())) {
            double working = velocity
                    * gearing.engagement(mating).map(Engagement::spread).orElse(1.0);
            mating.holder().sheet().put(PlanetaryKeys.VELOCITY, working);
            GearGeometry.ofMesh(
                    mating,
                    gearing,
                    TeethReader.of(mating.driven()).count()
                            / TeethReader.of(mating.driver()).count(),
                    working);
        }
        Sheet sheet = stage.block().sheet();
        double distance = stage.sun().sheet().number(GeometryKeys.CENTER_DISTANCE_RESULT);
        double gap = Epicycle.gap(stage.planets(), distance, gearing.tipDiameter(stage.planet()));
        sheet.put(GeometryKeys.CENTER_DISTANCE_RESULT, distance);
        sheet.portray(
                new StageScene(stage.sun(), stage.planet(), stage.ring(), (int) stage.planets(), distance)::drawing);
        sheet.put(PlanetaryKeys.PIN_FORCE, carrierTorque / (stage.planets() * distance));
        if (stage.planets() > 1) {
            sheet.put(PlanetaryKeys.PLANET_GAP, gap);
        }
        sheet.state(PlanetaryBuilder.builder()
                .subject(stage.block().subject())
                .planets(stage.planets())
                .sunTeeth(TeethReader.of(stage.sun()).count())
                .ringTeeth(TeethReader.of(stage.ring()).count())
                .module(TeethReader.of(stage.planet()).module())
                .gap(gap)
                .build());
    }

    @Override
    public List<Ladder> ladders(Remedy.Move move, Node subject, Knobs knobs) {
        return subject.block().is(type()) && !subject.isBlock()
                ? GearRemedies.ladders(move, subject, Stage.of(subject.block()).gearing(), knobs)
                : List.of();
    }

    @Override
    public Optional<String> objection(Moved stage) {
        return WheelRemedies.ratioObjection(stage, PlanetaryKeys.RATIO);
    }

    @Override
    public void tell(Moved stage) {
        stage.result("centre distance", GeometryKeys.CENTER_DISTANCE_RESULT)
                .value(
                        "ring diameter",
                        Measure.LENGTH,
                        block -> TeethReader.of(Stage.of(block).ring()).diameter())
                .result("ratio", PlanetaryKeys.RATIO);
    }

    @Override
    public void sumOver(Cycle cycle, Node block) {
        block.parts().forEach(gear -> TeethOnCycle.sum(cycle, gear));
    }
}
