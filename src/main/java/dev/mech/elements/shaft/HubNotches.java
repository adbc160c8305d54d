package dev.mech.elements.shaft;

import static java.lang.Math.abs;
import static java.lang.Math.max;

import dev.mech.elements.assembly.Hubs;
import dev.mech.elements.assembly.Sizes;
import dev.mech.elements.assembly.Stretch;
import dev.mech.elements.din743.Din743Keys;
import dev.mech.elements.drive.DriveKeys;
import dev.mech.elements.fit.FitKeys;
import dev.mech.elements.key.ParallelKeyKeys;
import dev.mech.facts.Section;
import dev.mech.model.evaluation.Node;
import dev.mech.model.evaluation.Sheet;
import dev.mech.units.Measure;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** The notches of the hubs that a `fit`, `key` or `spline` block holds on seats where the shaft has none written. */
record HubNotches(Layout layout, ShaftStrength strength) {
    /** The worst place of a hub's notch. */
    private record Weakest(double x, double safety) {}

    void doubt(Solution solution) {
        for (Node part : unnotched()) {
            Sheet seat = seat(part).node().sheet();
            double plain = seat.stated(Section.class).get(0).fatigueSafety();
            if (Double.isFinite(plain)) {
                grip(part)
                        .ifPresentOrElse(
                                grip -> doubt(part, grip, weakest(part, grip, solution), plain),
                                () -> part.sheet()
                                        .notChecked(
                                                ShaftMethod.FATIGUE,
                                                "its spline raises the stress in the shaft; describe that with a "
                                                        + (isDin() ? "`spline` part" : "`notch`")));
            }
        }
    }

    /** The least fatigue safety that they would have under some loads. */
    double leastUnder(Solution solution) {
        return unnotched().stream()
                .flatMap(part -> grip(part).map(grip -> weakest(part, grip, solution)).stream())
                .mapToDouble(Weakest::safety)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    private List<Node> unnotched() {
        return !layout.shaft().sheet().takesRemarks()
                ? List.of()
                : layout.shaft().parts().stream()
                        .filter(part -> (DriveKeys.passesTorque(part) || part.is(ShaftKeys.LOAD))
                                && Hubs.holds(part)
                                && !hasNotch(part))
                        .toList();
    }

    /** A hub of no known width may well reach a diameter to each side. */
    private boolean hasNotch(Node part) {
        double reach = max(width(part), seat(part).section().diameter())
                + layout.profile().tolerance();
        return layout.shaft().parts().stream()
                .filter(other -> other.is(ShaftKeys.NOTCH)
                        || other.is(ShaftKeys.KEYWAY)
                        || other.is(Din743Keys.PRESS_FIT)
                        || other.is(Din743Keys.SPLINE))
                .anyMatch(notch -> abs(layout.at(notch) - layout.at(part)) <= reach);
    }

    /** Empty for a spline. */
    private static Optional<ShaftMethod.Grip> grip(Node part) {
        List<Node> holders = Hubs.holders(part);
        if (holders.stream().anyMatch(holder -> holder.is(ParallelKeyKeys.BLOCK))) {
            return Optional.of(ShaftMethod.Grip.KEYED);
        }
        return holders.stream().anyMatch(holder -> holder.is(FitKeys.FIT))
                ? Optional.of(ShaftMethod.Grip.PRESSED)
                : Optional.empty();
    }

    /** A press fit is a notch at the hub's edges, and a keyway in its middle too. */
    private Weakest weakest(Node part, ShaftMethod.Grip grip, Solution solution) {
        Profile.Piece seat = seat(part);
        Stretch hub = layout.profile().lay(layout.at(part), width(part)).within(new Stretch(seat.start(), seat.end()));
        return DoubleStream.of(hub.start(), hub.end(), grip == ShaftMethod.Grip.KEYED ? hub.middle() : hub.end())
                .mapToObj(x -> new Weakest(x, strength.grippedFatigue(solution, grip, x, seat.section())))
                .min(Comparator.comparingDouble(Weakest::safety))
                .orElseThrow();
    }

    private void doubt(Node part, ShaftMethod.Grip grip, Weakest weakest, double plain) {
        boolean keyed = grip == ShaftMethod.Grip.KEYED;
        String notch = keyed ? "keyway" : "press fit";
        part.sheet().assume("its " + notch + " is no notch, since none is written");
        seat(part)
                .node()
                .sheet()
                .doubt(
                        plain / weakest.safety(),
                        "the notch of the " + notch + " of " + part.title() + " is left out",
                        "add: " + (keyed ? "keyway" : isDin() ? "pressfit" : "notch Kt=2 Kts=1.6") + " at "
                                + part.show(weakest.x(), Measure.LENGTH),
                        ShaftMethod.FATIGUE);
    }

    private Profile.Piece seat(Node part) {
        return layout.profile().seat(layout.at(part));
    }

    private static double width(Node part) {
        return DriveKeys.passesTorque(part) ? Sizes.width(part) : 0;
    }

    private boolean isDin() {
        return Din743Keys.IN_USE.of(layout.shaft());
    }
}
