package dev.mech.elements.shaft;

import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.min;

import dev.mech.elements.bearing.BearingKeys;
import dev.mech.model.evaluation.Node;
import dev.mech.model.evaluation.Omission;
import dev.mech.model.evaluation.Sheet;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Marks the results of a shaft that are the peaks of loads that swing or travel. */
record Swings(Layout layout, List<Node> bearings, Solution solution) {
    void mark() {
        Node shaft = layout.shaft();
        if (solution.cases().length < 2 || !shaft.sheet().takesRemarks()) {
            return;
        }
        for (int support = 0; support < bearings.size(); support++) {
            markBearing(support);
        }
        markLoads(shaft, 0, solution.grid().intervals());
        for (Node part : shaft.parts()) {
            if (ShaftKeys.isSection(part)) {
                int station = solution.grid().station(layout.at(part));
                markLoads(part, max(0, station - 1), min(solution.grid().intervals(), station + 1));
            }
        }
    }

    private void markBearing(int support) {
        Sheet sheet = bearings.get(support).sheet();
        if (varies(each -> each.y().reaction(support))) {
            sheet.omit(Omission.SWING, BearingKeys.FY, BearingKeys.RADIAL);
        }
        if (varies(each -> each.z().reaction(support))) {
            sheet.omit(Omission.SWING, BearingKeys.FZ, BearingKeys.RADIAL);
        }
        if (varies(each -> each.axialReaction(support))) {
            sheet.omit(Omission.SWING, BearingKeys.AXIAL);
        }
        if (varies(each -> each.y().couple(support)) || varies(each -> each.z().couple(support))) {
            sheet.omit(Omission.SWING, ShaftKeys.CLAMP_MOMENT);
        }
    }

    private void markLoads(Node node, int from, int to) {
        if (IntStream.range(from, to).anyMatch(i -> varies(each -> each.torque(i)))) {
            node.sheet().omit(Omission.SWING, ShaftKeys.TORQUE);
        }
        if (IntStream.range(from, to)
                .anyMatch(i -> varies(each -> each.y().moment(i, 0.5))
                        || varies(each -> each.z().moment(i, 0.5)))) {
            node.sheet().omit(Omission.SWING, ShaftKeys.MOMENT, ShaftKeys.SHEAR);
        }
    }

    /** By more than rounding, and by more than a micronewton, below which a load is none. */
    private boolean varies(ToDoubleFunction<LoadCase> load) {
        double first = load.applyAsDouble(solution.cases()[0]);
        return Stream.of(solution.cases())
                .anyMatch(each -> abs(load.applyAsDouble(each) - first) > 1e-6 * max(1, abs(first)));
    }
}
