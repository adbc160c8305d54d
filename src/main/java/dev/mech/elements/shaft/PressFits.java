package dev.mech.elements.shaft;

import static java.lang.Math.abs;
import static java.lang.Math.max;

import dev.mech.elements.drive.DriveKeys;
import dev.mech.elements.fit.FitKeys;
import dev.mech.kit.Knob;
import dev.mech.kit.Knobs;
import dev.mech.kit.Moved;
import dev.mech.model.evaluation.Evaluation;
import dev.mech.model.evaluation.Node;
import dev.mech.syntax.Expr;
import dev.mech.units.Units;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The {@code fit} blocks that sit on a shaft's seats, and so must grow with them. */
final class PressFits {
    /** As for a bearing's bore. */
    static final double SAME = 0.05 * Units.MM;

    /** A fit, and the wheel or coupling whose hub it is. */
    private record Pressed(Node fit, Node part) {}

    private final Profile profile;
    private final List<Pressed> pressed = new ArrayList<>();

    /** A fit is on a seat of its own diameter: under the part that it names, or if it names none, under any hub. */
    PressFits(Node shaft) {
        this.profile = Profile.of(shaft);
        for (Node fit : shaft.evaluation().blocks()) {
            if (fit.is(FitKeys.FIT)) {
                shaft.parts().stream()
                        .filter(part -> DriveKeys.passesTorque(part) && isOnSeat(fit, part) && mayBeAbout(fit, part))
                        .findFirst()
                        .ifPresent(part -> pressed.add(new Pressed(fit, part)));
            }
        }
    }

    static boolean isOnSeat(Node fit, Node part) {
        double seat = Profile.of(part.block()).seatOf(part).section().diameter();
        return abs(fit.get(FitKeys.DIAMETER) - seat) <= SAME;
    }

    private static boolean mayBeAbout(Node fit, Node part) {
        List<String> named = new ArrayList<>();
        fit.entity()
                .written()
                .values()
                .forEach(property -> property.value().walk(inner -> {
                    if (inner instanceof Expr.Reference reference) {
                        String path = reference.span().name();
                        fit.evaluation()
                                .node(path.substring(0, max(0, path.lastIndexOf('.'))))
                                .filter(node -> node.block().is(ShaftKeys.SHAFT))
                                .ifPresent(node -> named.add(node.subject().toString()));
                    }
                }));
        return named.isEmpty()
                || named.contains(part.subject().toString())
                || named.contains(part.block().name());
    }

    /** The diameters that follow some segments: each fit's own, and its hub's outer one, so that the wall stays. */
    List<Knob> following(List<Profile.Piece> pieces, Knobs knobs) {
        return pressed.stream()
                .filter(each -> pieces.contains(profile.seatOf(each.part)))
                .flatMap(each -> Stream.concat(
                        knobs.find(each.fit, FitKeys.DIAMETER.name()).stream(),
                        each.fit.parts(FitKeys.HUB).stream()
                                .flatMap(hub -> knobs.find(hub, FitKeys.OUTER.name()).stream())))
                .toList();
    }

    static Optional<String> objection(Moved shaft) {
        Evaluation after = shaft.after().evaluation();
        return new PressFits(shaft.before())
                .pressed.stream()
                        .filter(old -> !isOnSeat(
                                after.node(old.fit.subject()).orElseThrow(),
                                after.node(old.part.subject()).orElseThrow()))
                        .map(old -> "leave " + old.fit.title() + " at another diameter than its seat")
                        .findFirst();
    }
}
