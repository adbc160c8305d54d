package dev.mech.elements.shaft;

import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.min;

import dev.mech.elements.assembly.Hubs;
import dev.mech.elements.assembly.Sizes;
import dev.mech.elements.assembly.Stretch;
import dev.mech.elements.din743.Din743Keys;
import dev.mech.elements.drive.DriveKeys;
import dev.mech.elements.fit.FitKeys;
import dev.mech.facts.Section;
import dev.mech.model.evaluation.Node;
import dev.mech.model.evaluation.Sheet;
import dev.mech.units.Measure;

/** Tells where a `fit` or a `spline` block holds a hub on a seat in which the shaft has no notch written. */
record HubNotches(Layout layout, ShaftStrength strength) {
    void doubt() {
        if (!layout.shaft().sheet().takesRemarks()) {
            return;
        }
        for (Node part : layout.shaft().parts()) {
            if (DriveKeys.passesTorque(part) && Hubs.holds(part) && !hasNotch(part)) {
                doubt(part, layout.profile().seat(layout.at(part)));
            }
        }
    }

    /** A hub of no known width may well reach a diameter to each side. */
    private boolean hasNotch(Node part) {
        Profile.Piece seat = layout.profile().seat(layout.at(part));
        double reach = max(Sizes.width(part), seat.section().diameter())
                + layout.profile().tolerance();
        return layout.shaft().parts().stream()
                .filter(other -> other.is(ShaftKeys.NOTCH)
                        || other.is(ShaftKeys.KEYWAY)
                        || other.is(Din743Keys.PRESS_FIT)
                        || other.is(Din743Keys.SPLINE))
                .anyMatch(notch -> abs(layout.at(notch) - layout.at(part)) <= reach);
    }

    private void doubt(Node part, Profile.Piece seat) {
        Sheet sheet = seat.node().sheet();
        double plain = sheet.stated(Section.class).get(0).fatigueSafety();
        if (!Double.isFinite(plain)) {
            return;
        }
        boolean din = Din743Keys.IN_USE.of(layout.shaft());
        if (!Hubs.holder(part).orElseThrow().equals(FitKeys.FIT)) {
            part.sheet()
                    .notChecked(
                            ShaftMethod.FATIGUE,
                            "its spline raises the stress in the shaft; describe that with a "
                                    + (din ? "`spline` part" : "`notch`"));
            return;
        }
        Stretch hub =
                layout.profile().lay(layout.at(part), Sizes.width(part)).within(new Stretch(seat.start(), seat.end()));
        double left = strength.pressedFatigue(hub.start(), seat.section());
        double right = strength.pressedFatigue(hub.end(), seat.section());
        part.sheet().assume("its press fit is no notch, since none is written");
        sheet.doubt(
                plain / min(left, right),
                "the notch of the press fit of " + part.title() + " is left out",
                "add: " + (din ? "pressfit" : "notch Kt=2 Kts=1.6") + " at "
                        + part.show(left <= right ? hub.start() : hub.end(), Measure.LENGTH),
                ShaftMethod.FATIGUE);
    }
}
