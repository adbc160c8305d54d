package dev.mech.elements.joint;

import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.min;

import dev.mech.elements.strength.Stresses;
import dev.mech.model.Figure;
import dev.mech.model.Swing;
import dev.mech.model.Working;
import dev.mech.units.Measure;
import java.util.List;

/** The static and fatigue safety of a preloaded bolt under its share of the load (Shigley, sections 8-9, 8-11). */
record BoltStrength(Bolt bolt, Clamp clamp, double preload, boolean classic) {
    /** Once the joint has opened, the bolt carries the whole load. */
    double force(double external) {
        return max(0, max(preload + clamp.jointFactor() * external, external));
    }

    private Swing normal(BoltPattern.Share share) {
        return new Swing(
                force(share.tension().low()) / bolt.area(),
                force(share.tension().high()) / bolt.area());
    }

    private double alternating(BoltPattern.Share share) {
        return Stresses.vonMises(normal(share).amplitude(), share.shear().amplitude() / bolt.area());
    }

    private double mean(BoltPattern.Share share) {
        return Stresses.vonMises(normal(share).mean(), share.shear().mean() / bolt.area());
    }

    private double peak(BoltPattern.Share share) {
        return Stresses.vonMises(normal(share).high(), share.shear().peak() / bolt.area());
    }

    private double initial() {
        return preload / bolt.area();
    }

    double staticSafety(BoltPattern.Share share) {
        return classic
                ? bolt.yieldStrength() / (mean(share) + alternating(share))
                : ratio(bolt.proof() - initial(), peak(share) - initial());
    }

    /** Goodman's line: from the preload for Shigley (equation 8-38), and from the origin for classic. */
    double fatigueSafety(BoltPattern.Share share) {
        double alternating = alternating(share);
        if (alternating == 0) {
            return Double.POSITIVE_INFINITY;
        }
        // A mean that falls below the preload, under compression, is given no credit.
        return classic
                ? 1 / (mean(share) / bolt.ultimate() + alternating / bolt.endurance())
                : ratio(
                        bolt.endurance() * (bolt.ultimate() - initial()),
                        bolt.ultimate() * alternating + bolt.endurance() * max(0, mean(share) - initial()));
    }

    /** Room over demand: nothing if the preload has used all the room, and unbounded if the load demands none. */
    private static double ratio(double room, double demand) {
        return room <= 0 ? 0 : demand <= 1e-12 * room ? Double.POSITIVE_INFINITY : room / demand;
    }

    Working forceWorking(BoltPattern.Share share) {
        return clamp.working()
                .given("Fi", preload, Measure.FORCE, "preload")
                .given("P", share.tension().high(), Measure.FORCE, "greatest external load on a bolt")
                .step(
                        "Fmax",
                        "max({Fi} + {C} · {P}, {P})",
                        force(share.tension().high()),
                        Measure.FORCE);
    }

    private Working stressWorking(BoltPattern.Share share) {
        return forceWorking(share)
                .given("Fmin", force(share.tension().low()), Measure.FORCE, "under the least external load")
                .given("A", bolt.area(), Measure.AREA, "of " + bolt.thread().name())
                .step("σi", "{Fi} / {A}", initial(), Measure.STRESS)
                .given("τa", share.shear().amplitude() / bolt.area(), Measure.STRESS, "alternating shear")
                .given("τm", abs(share.shear().mean()) / bolt.area(), Measure.STRESS, "mean shear")
                .step("σa′", "√((({Fmax} − {Fmin}) / (2 · {A}))² + 3 · {τa}²)", alternating(share), Measure.STRESS)
                .step("σm′", "√((({Fmax} + {Fmin}) / (2 · {A}))² + 3 · {τm}²)", mean(share), Measure.STRESS);
    }

    Working staticWorking(BoltPattern.Share share) {
        if (classic) {
            return stressWorking(share)
                    .given("Sy", bolt.yieldStrength(), Measure.STRESS, "yield strength")
                    .step("n", "{Sy} / ({σm′} + {σa′})", staticSafety(share));
        }
        return stressWorking(share)
                .step("σmax′", "√(({Fmax} / {A})² + 3 · ({τa} + {τm})²)", peak(share), Measure.STRESS)
                .given("Sp", bolt.proof(), Measure.STRESS, "proof strength")
                .step("n", "max(0, {Sp} − {σi}) / max(0, {σmax′} − {σi})", staticSafety(share));
    }

    Working fatigueWorking(BoltPattern.Share share) {
        if (alternating(share) == 0) {
            return Working.from("Shigley, section 8-11").given("n", Double.POSITIVE_INFINITY, "no stress alternates");
        }
        return stressWorking(share)
                .given("Su", bolt.ultimate(), Measure.STRESS, "ultimate strength")
                .given("Se", bolt.endurance(), Measure.STRESS, "with the thread's notch")
                .step(
                        "n",
                        classic
                                ? "1 / ({σm′} / {Su} + {σa′} / {Se})"
                                : "{Se} · max(0, {Su} − {σi}) / ({Su} · {σa′} + {Se} · max(0, {σm′} − {σi}))",
                        fatigueSafety(share));
    }

    /** Bolt and clamp force against the external load, with the working range marked. */
    Figure diagram(String name, Swing tension) {
        double opening = preload / (1 - clamp.jointFactor());
        double least = min(0, tension.low());
        double most = 1.15 * max(max(opening, tension.high()), 1);
        List<Double> loads = List.of(least, opening, most);
        double proofLoad = bolt.proof() * bolt.area();
        return new Figure.Plot(
                "Joint diagram of " + name,
                new Figure.Axis("external load on one bolt", Measure.FORCE),
                new Figure.Axis("force", Measure.FORCE),
                List.of(
                        new Figure.Curve(
                                "bolt",
                                loads.stream()
                                        .map(load -> Figure.at(load, force(load)))
                                        .toList(),
                                false),
                        new Figure.Curve(
                                "clamp",
                                loads.stream()
                                        .map(load -> Figure.at(load, force(load) - load))
                                        .toList(),
                                false),
                        new Figure.Curve(
                                "proof load", List.of(Figure.at(least, proofLoad), Figure.at(most, proofLoad)), true)),
                List.of(
                        new Figure.Mark("opens", opening, opening, false),
                        new Figure.Mark("greatest load", tension.high(), force(tension.high()), true)),
                false);
    }
}
