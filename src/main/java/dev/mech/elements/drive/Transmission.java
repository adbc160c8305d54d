package dev.mech.elements.drive;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.cos;
import static java.lang.Math.tan;

import dev.mech.elements.belt.BeltKeys;
import dev.mech.elements.gear.Engagement;
import dev.mech.elements.gear.GearGeometry;
import dev.mech.elements.gear.GeometryKeys;
import dev.mech.elements.gear.Teeth;
import dev.mech.elements.gear.TeethReader;
import dev.mech.elements.gear.ToothStrength;
import dev.mech.elements.worm.WormKeys;
import dev.mech.elements.worm.WormSet;
import dev.mech.elements.worm.WormThread;
import dev.mech.model.declaration.Key;
import dev.mech.model.evaluation.Node;
import dev.mech.model.evaluation.Omission;
import dev.mech.model.evaluation.Sheet;
import dev.mech.model.working.Working;
import dev.mech.syntax.InputRule;
import dev.mech.units.Measure;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;

/** What the gears, pulleys, sprockets and couplings of a motor or a shaft do to it, and their own results. */
public final class Transmission {
    private final Node part;
    private final List<Torques.Port> ports;
    private final double speed;

    private Transmission(Node part) {
        this.part = part;
        this.ports = Torques.of(part).at(part);
        this.speed = Speeds.of(part);
    }

    /** Reports the mistakes in a block's torques, without needing its geometry. */
    public static void checkBalance(Node block) {
        Torques.of(block);
    }

    /** Computes a part, and returns its action for each extreme of the torques that swing in its train. */
    public static List<Wrench> compute(Node part) {
        Transmission transmission = new Transmission(part);
        List<Wrench> actions = new ArrayList<>();
        for (int corner = 0; corner < Torques.of(part).corners(); corner++) {
            Wrench sum = Wrench.NONE;
            for (Torques.Port port : transmission.ports) {
                sum = sum.plus(transmission.action(port, port.torque()[corner]));
            }
            actions.add(sum);
        }
        transmission.publish(actions);
        return actions;
    }

    /** Computes a wheel whose shaft is not described. */
    static void computeFree(Node wheel) {
        compute(wheel);
        Train train = Train.of(wheel);
        if (train.blocks().stream().anyMatch(axis -> Axis.has(axis, DriveKeys.SPEED))) {
            wheel.sheet().put(DriveKeys.SPEED_RESULT, Speeds.of(wheel));
        } else {
            wheel.block().sheet().assume("with no `speed`, it stands still");
        }
        if (!Amounts.isLoaded(train) && train.root().equals(wheel)) {
            wheel.block()
                    .sheet()
                    .notChecked(
                            wheel.is(DriveKeys.PULLEY)
                                    ? "belt-power"
                                    : wheel.is(DriveKeys.SPROCKET) ? "chain-power" : "gear-bending",
                            "add its `power` and `speed`");
        }
    }

    /** One end's action in one drive, for each extreme of the torques. */
    static List<Wrench> actions(Link link, Node end) {
        Transmission transmission = new Transmission(end);
        Torques.Port port = transmission.portOf(link);
        return DoubleStream.of(port.torque())
                .mapToObj(torque -> transmission.action(port, torque))
                .toList();
    }

    static double peakTorque(Link link, Node end) {
        return peak(new Transmission(end).portOf(link));
    }

    private Torques.Port portOf(Link link) {
        return ports.stream()
                .filter(port -> port.link().equals(Optional.of(link)))
                .findFirst()
                .orElseThrow();
    }

    private Wrench action(Torques.Port port, double inward) {
        double torque = Speeds.senseOf(part) * inward;
        if (part.is(DriveKeys.COUPLING)) {
            return new Wrench(0, 0, 0, torque, 0, 0);
        }
        double direction = toward(port);
        double radius = diameter(port) / 2;
        return part.is(DriveKeys.GEAR) || part.is(DriveKeys.WORM)
                ? mesh(port, torque, radius, direction)
                : Wrench.ofPull(torque, abs(torque) / radius + 2 * slack(port, abs(torque) / radius), direction);
    }

    private Wrench mesh(Torques.Port port, double torque, double radius, double toward) {
        double tangential = torque / radius;
        double radial = abs(tangential) * radialShare(port);
        double axial = wormShares(port)
                .map(shares -> -tangential * shares.axial())
                .orElseGet(() -> TeethReader.of(part)
                        .axial(tangential
                                * port.link()
                                        .flatMap(Link::engagement)
                                        .map(Engagement::spread)
                                        .orElse(1.0)));
        boolean insideRing = port.link().filter(link -> link.isInsideRing(part)).isPresent();
        return Wrench.ofMesh(
                torque,
                radius,
                part.get(GeometryKeys.INTERNAL) ? -radial : radial,
                axial,
                insideRing ? toward + PI : toward);
    }

    private double radialShare(Torques.Port port) {
        return wormShares(port)
                .map(WormThread.Shares::radial)
                .or(() -> port.link().flatMap(Link::engagement).map(mesh -> tan(mesh.workingAngle())))
                .orElseGet(() -> TeethReader.of(part).radialPerTangential());
    }

    /** A worm with no drive is taken to drive its wheel, or to be driven by one if it is an `input`. */
    private Optional<WormThread.Shares> wormShares(Torques.Port port) {
        if (port.link().isPresent() || !part.is(DriveKeys.WORM)) {
            return port.link().filter(Link::isWorm).map(link -> link.wormSet().shares(part));
        }
        return Optional.of(WormSet.sharesAlone(part, speed, part.has(DriveKeys.INPUT)));
    }

    /** The tension of the slack side; a chain has none. A pulley that names no belt has its mate's. */
    private double slack(Torques.Port port, double netPull) {
        if (!part.is(DriveKeys.PULLEY)) {
            return 0;
        }
        OptionalDouble slipping = port.link().map(Capstan::ratio).orElse(OptionalDouble.empty());
        if (slipping.isPresent()) {
            return netPull / (slipping.getAsDouble() - 1);
        }
        Optional<Node> mate = port.link().map(link -> link.mateOf(part)).filter(Transmission::namesBelt);
        if (!namesBelt(part) && mate.isEmpty()) {
            if (netPull > 0 || !Axis.isFree(part)) {
                part.sheet().caveat("no belt is named, so a V-belt is assumed; add belt=vee, belt=flat or ratio=");
            }
            return netPull / (BeltKeys.Kind.VEE.ratio() - 1);
        }
        double slack = slackOf(namesBelt(part) ? part : mate.get(), netPull);
        if (mate.isPresent()
                && !part.has(DriveKeys.TIGHT)
                && abs(slackOf(mate.get(), netPull) - slack) > 0.02 * (netPull + slack)) {
            throw part.fail(
                    InputRule.CONFLICT,
                    part.title() + " and " + mate.get().subject() + " share a belt, but give it different tensions",
                    "name the belt on one of them only");
        }
        return slack;
    }

    private static boolean namesBelt(Node pulley) {
        // A drive hands both its `belt` and its `tight` to a free pulley, where the two do not conflict.
        Optional<Key<?>> given = Axis.isFree(pulley)
                ? pulley.oneOf(DriveKeys.TENSION_RATIO, DriveKeys.TIGHT).or(() -> pulley.oneOf(DriveKeys.BELT))
                : pulley.oneOf(DriveKeys.BELT, DriveKeys.TENSION_RATIO, DriveKeys.TIGHT);
        return given.isPresent();
    }

    private static double slackOf(Node pulley, double netPull) {
        return pulley.has(DriveKeys.TIGHT)
                ? pulley.get(DriveKeys.SLACK)
                : netPull
                        / (pulley.find(DriveKeys.TENSION_RATIO)
                                        .orElseGet(
                                                () -> pulley.get(DriveKeys.BELT).ratio())
                                - 1);
    }

    private double toward(Torques.Port port) {
        if (Axis.isFree(part)) {
            return 0;
        }
        if (port.link().isEmpty()) {
            if (!part.has(DriveKeys.TOWARD)) {
                part.sheet().assume("toward=up");
            }
            return part.find(DriveKeys.TOWARD).orElse(0.0);
        }
        Link link = port.link().get();
        Directions directions = Directions.of(part);
        double angle = directions.toward(link, part);
        if (directions.isAssumed(link)) {
            part.sheet()
                    .assume("toward=" + (cos(angle) > 0 ? "up" : "down")
                            + (ports.size() > 1 ? " in " + link.drive().title() : ""));
        }
        return angle;
    }

    private double diameter(Torques.Port port) {
        return port.link().map(link -> link.diameter(part)).orElseGet(() -> DriveKeys.diameter(part));
    }

    private static double peak(Torques.Port port) {
        return DoubleStream.of(port.torque()).map(Math::abs).max().orElseThrow();
    }

    private void publish(List<Wrench> actions) {
        Sheet sheet = part.sheet();
        Torques.Port heaviest = Collections.max(ports, Comparator.comparingDouble(Transmission::peak));
        double torque = peak(heaviest);
        sheet.put(DriveKeys.TORQUE, torque);
        sheet.put(DriveKeys.POWER_RESULT, torque * abs(speed));
        if (DoubleStream.of(heaviest.torque()).anyMatch(each -> abs(each - heaviest.torque()[0]) > 1e-9 * torque)) {
            sheet.omit(Omission.SWING, DriveKeys.TORQUE, DriveKeys.POWER_RESULT);
        }
        if (torque == 0 && !part.has(DriveKeys.TIGHT) && !Axis.isFree(part)) {
            part.report(
                    InputRule.IMPLAUSIBLE,
                    part.span(),
                    part.title() + " carries no torque",
                    "give it `input=` or `output=`, or join it with a `drive`");
        }
        if (part.is(DriveKeys.COUPLING)) {
            return;
        }
        sheet.put(
                DriveKeys.FORCE,
                actions.stream().mapToDouble(Wrench::force).max().orElseThrow());
        double diameter = diameter(heaviest);
        double pull = 2 * torque / diameter;
        if (!part.is(DriveKeys.GEAR)) {
            sheet.put(WrappingKeys.DIAMETER, diameter);
        }
        if (part.is(DriveKeys.PULLEY)) {
            sheet.put(DriveKeys.TIGHT_RESULT, pull + slack(heaviest, pull));
            sheet.put(DriveKeys.SLACK_RESULT, slack(heaviest, pull));
        } else if (part.is(DriveKeys.GEAR) || part.is(DriveKeys.WORM)) {
            boolean bevel = part.is(DriveKeys.GEAR) && TeethReader.of(part).cone() != 0;
            sheet.put(
                    DriveKeys.TANGENTIAL,
                    pull,
                    () -> Working.from("Shigley, section 13-14")
                            .given("T", torque, Measure.TORQUE, "torque")
                            .given("d", diameter, Measure.LENGTH, bevel ? "mean pitch diameter" : "pitch diameter")
                            .step("Ft", "2 · {T} / {d}", pull, Measure.FORCE));
            sheet.put(DriveKeys.RADIAL, pull * radialShare(heaviest));
            sheet.put(
                    DriveKeys.AXIAL,
                    actions.stream()
                            .mapToDouble(action -> abs(action.fx()))
                            .max()
                            .orElseThrow());
            if (part.is(DriveKeys.WORM)) {
                sheet.put(WormKeys.LEAD_ANGLE, WormSet.thread(part).leadAngle());
            } else {
                publishGear(diameter, pull);
            }
        }
    }

    private void publishGear(double diameter, double pull) {
        Teeth teeth = TeethReader.of(part);
        part.sheet().put(DriveKeys.PITCH_DIAMETER, teeth.diameter());
        if (teeth.isAtOuterEnd() && diameter == teeth.diameter()) {
            part.sheet()
                    .caveat(
                            "with no `face` or `d`, a bevel's force is put at its outer diameter, and is about 15% too low");
        }
        List<Link> links = ports.stream().flatMap(port -> port.link().stream()).toList();
        if (!links.isEmpty() && links.stream().allMatch(Link::isWorm)) {
            GearGeometry.ofPlainGear(part);
        } else {
            GearGeometry.ofGear(part, GearDrive.GEARING);
        }
        ToothStrength.material(part);
        links.stream()
                .filter(Link::isWorm)
                .forEach(link -> link.wormSet().rateWheel(2 * peak(portOf(link)) / teeth.diameter()));
        if (links.isEmpty()) {
            ToothStrength.leaveUnrated(part, pull, abs(speed) * diameter / 2);
        } else if (!GearDrive.waitsForShafts(part)) {
            GearDrive.rate(part);
        }
    }
}
