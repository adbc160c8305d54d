package dev.mech.elements.shaft;

import dev.mech.elements.assembly.AssemblyKeys;
import dev.mech.elements.assembly.Hubs;
import dev.mech.elements.drive.DriveKeys;
import dev.mech.elements.fit.FitKeys;
import dev.mech.elements.key.ParallelKeyKeys;
import dev.mech.elements.spline.SplineKeys;
import dev.mech.elements.strength.Round;
import dev.mech.model.evaluation.Node;
import dev.mech.units.Measure;
import java.util.List;

/** Tells where a `fit`, `key` or `spline` block counts on more than its hub and its seat have. */
final class HubSizes {

    private HubSizes() {}

    static void doubt(Layout layout) {
        for (Node part : layout.shaft().parts()) {
            for (Node holder : DriveKeys.passesTorque(part) ? Hubs.holders(part) : List.<Node>of()) {
                doubtLength(part, holder);
                if (holder.is(FitKeys.FIT)) {
                    doubtBore(
                            part, holder, layout.profile().seat(layout.at(part)).section());
                }
            }
        }
    }

    /** A gear's `face` says nothing of its hub, which is often longer. */
    private static void doubtLength(Node part, Node holder) {
        double length = holder.get(
                holder.is(FitKeys.FIT)
                        ? FitKeys.LENGTH
                        : holder.is(ParallelKeyKeys.BLOCK) ? ParallelKeyKeys.LENGTH : SplineKeys.LENGTH);
        part.find(AssemblyKeys.WIDTH)
                .filter(width -> length > width + PressFits.SAME)
                .ifPresent(width -> part.sheet()
                        .unvouched(
                                "unrated",
                                holder.title() + " is rated over " + part.show(length, Measure.LENGTH)
                                        + ", but its hub is " + part.show(width, Measure.LENGTH) + " wide",
                                "write length=" + part.subject() + ".width on " + holder.title()));
    }

    private static void doubtBore(Node part, Node fit, Round seat) {
        double rated = fit.onePart(FitKeys.INNER)
                .flatMap(inner -> inner.find(FitKeys.BORE))
                .orElse(0.0);
        if (rated < seat.bore() - PressFits.SAME && PressFits.isOnSeat(fit, part)) {
            part.sheet()
                    .unvouched(
                            "fit-slip",
                            "its seat has a bore of " + part.show(seat.bore(), Measure.LENGTH)
                                    + ", and so grips less than " + fit.title() + " is rated for",
                            "write that `bore` on the fit's `inner` part");
        }
    }
}
