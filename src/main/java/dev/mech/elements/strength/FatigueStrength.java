package dev.mech.elements.strength;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.cos;
import static java.lang.Math.hypot;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sin;

import dev.mech.elements.material.Material;
import dev.mech.elements.material.Material.Trait;
import dev.mech.kit.Formulas;
import dev.mech.model.working.Figure;
import dev.mech.model.working.Remarks;
import dev.mech.model.working.Working;
import dev.mech.units.Measure;
import dev.mech.units.Point;
import dev.mech.units.UnitStyle;
import java.util.ArrayList;
import java.util.List;

/** Safety in fatigue, by any stress-life method and criterion (Shigley, sections 6-12 to 6-14 and 7-4). */
@Formulas
public final class FatigueStrength {

    private final boolean alternates;
    private final StrengthMethod method;
    private final Criterion criterion;
    private final Endurance endurance;
    private final double ultimate;
    private final double yieldStrength;

    /** Stresses as the method combines them, with the strength that they are held to. */
    private record State(double sigmaA, double sigmaM, double tauA, double tauM, double strength) {
        double alternating() {
            return Stresses.vonMises(sigmaA, tauA);
        }

        double mean() {
            return Stresses.vonMises(sigmaM, tauM);
        }
    }

    /** Takes the material as it is at its working temperature. */
    FatigueStrength(
            StrengthMethod method, Criterion criterion, Endurance endurance, Material material, boolean alternates) {
        this.alternates = alternates;
        this.method = method;
        this.criterion = criterion;
        this.endurance = endurance;
        this.ultimate = material.find(Trait.ULTIMATE).orElseGet(() -> material.get(Trait.YIELD));
        this.yieldStrength = material.find(Trait.YIELD).orElse(ultimate);
    }

    private FatigueStrength(FatigueStrength steady) {
        this.alternates = true;
        this.method = steady.method;
        this.criterion = steady.criterion;
        this.endurance = steady.endurance;
        this.ultimate = steady.ultimate;
        this.yieldStrength = steady.yieldStrength;
    }

    /** The same for loads that alternate, on a block where none of its own do. */
    public FatigueStrength alternating() {
        return new FatigueStrength(this);
    }

    /** Says where the data do not reach. */
    public void remark(double largestDiameter, String rule, Remarks remarks) {
        endurance.remark(largestDiameter, rule, remarks);
    }

    /** Se at an equivalent diameter. */
    public double limit(double diameter) {
        return endurance.limit(diameter);
    }

    public Working limitWorking(double diameter, UnitStyle style) {
        return endurance.working(diameter, style);
    }

    private State state(Stresses stresses, Notch notch, double limit) {
        double kf = method.notchesEachStress() ? notch.kf() : 1;
        double kfs = method.notchesEachStress() ? notch.kfs() : 1;
        return new State(
                kf * (stresses.bendingAlternating() + stresses.axial().amplitude() / method.axialFactor()),
                kf * (stresses.bendingMean() + abs(stresses.axial().mean())),
                kfs * stresses.torsion().amplitude(),
                kfs * abs(stresses.torsion().mean()),
                endurance.atLife(method.notchesEachStress() ? limit : limit / notch.kf()));
    }

    /** The safety factor for an endurance limit; infinite if no stress alternates anywhere in the part. */
    public double safety(Stresses stresses, Notch notch, double limit) {
        if (!alternates) {
            return Double.POSITIVE_INFINITY;
        }
        State state = state(stresses, notch, limit);
        return min(1 / damage(state), transverseSafety(stresses, state));
    }

    private double transverseSafety(Stresses stresses, State state) {
        return stresses.transverseAlternates()
                ? method.transverseSafety(state.strength(), stresses.transverse())
                : Double.POSITIVE_INFINITY;
    }

    private Criterion inForce(State state) {
        return criterion == Criterion.GENERAL && state.tauM() >= 0.25 * yieldStrength ? Criterion.SODERBERG : criterion;
    }

    private boolean trescaForm() {
        return method.combinesByTresca() || criterion == Criterion.GENERAL;
    }

    private double damage(State s) {
        double a = s.alternating() / s.strength();
        return switch (inForce(s)) {
            case GOODMAN -> a + s.mean() / ultimate;
            case GERBER -> (a + hypot(a, 2 * s.mean() / ultimate)) / 2;
            case ASME -> hypot(a, s.mean() / yieldStrength);
            case GENERAL -> a + s.sigmaM() / ultimate;
            case SODERBERG ->
                trescaForm()
                        ? hypot(
                                s.sigmaA() / s.strength() + s.sigmaM() / yieldStrength,
                                2 * (s.tauA() / s.strength() + s.tauM() / yieldStrength))
                        : a + s.mean() / yieldStrength;
        };
    }

    public Working working(Stresses stresses, Notch notch, double diameter, UnitStyle style) {
        if (!alternates) {
            return Working.from("Shigley, chapter 6").given("n", Double.POSITIVE_INFINITY, "no stress alternates");
        }
        double limit = limit(diameter);
        State s = state(stresses, notch, limit);
        boolean notched = method.notchesEachStress();
        Working working = Working.from(method.source()).given("Kf", notch.kf(), "notch factor");
        double infiniteLife = notched ? limit : limit / notch.kf();
        working.step(
                s.strength() == infiniteLife ? "S" : "S∞",
                notched ? "{Se}" : "{Se} / {Kf}",
                infiniteLife,
                Measure.STRESS);
        if (s.strength() != infiniteLife) {
            working.given(
                    "S", s.strength(), Measure.STRESS, "at the stated cycles, log-log between f · Su at 1000 and S∞");
        }
        double safety = safety(stresses, notch, limit);
        if (Double.isFinite(safety) && safety == transverseSafety(stresses, s)) {
            return endurance
                    .working(diameter, style)
                    .then(working.given("τV", stresses.transverse(), Measure.STRESS, "peak transverse shear")
                            .step("n", "0.577 · {S} / {τV}", safety));
        }
        if (notched) {
            working.given("Kfs", notch.kfs(), "notch factor in torsion");
        }
        String nominal = notched ? ", times Kf" : "";
        String nominalShear = notched ? ", times Kfs" : "";
        working.given(
                        "σa",
                        s.sigmaA(),
                        Measure.STRESS,
                        "alternating: bending + axial / " + method.axialFactor() + nominal)
                .given("σm", s.sigmaM(), Measure.STRESS, "mean: bending + axial" + nominal)
                .given("τa", s.tauA(), Measure.STRESS, "alternating torsion" + nominalShear)
                .given("τm", s.tauM(), Measure.STRESS, "mean torsion" + nominalShear);
        return endurance.working(diameter, style).then(criterionSteps(working, s, safety));
    }

    private Working criterionSteps(Working working, State s, double safety) {
        Criterion used = inForce(s);
        if (used == Criterion.SODERBERG || used == Criterion.ASME) {
            working.given("Sy", yieldStrength, Measure.STRESS, "yield strength, for " + used.label());
        } else {
            working.given("Su", ultimate, Measure.STRESS, "ultimate strength, for " + used.label());
        }
        if (used == Criterion.SODERBERG && trescaForm()) {
            return working.step("n", "1 / √(({σa} / {S} + {σm} / {Sy})² + 4 · ({τa} / {S} + {τm} / {Sy})²)", safety);
        }
        working.step("σa′", "√({σa}² + 3 · {τa}²)", s.alternating(), Measure.STRESS);
        if (used != Criterion.GENERAL) {
            working.step("σm′", "√({σm}² + 3 · {τm}²)", s.mean(), Measure.STRESS);
        }
        return working.step(
                "n",
                switch (used) {
                    case GOODMAN -> "1 / ({σa′} / {S} + {σm′} / {Su})";
                    case GERBER -> "2 / ({σa′} / {S} + √(({σa′} / {S})² + (2 · {σm′} / {Su})²))";
                    case ASME -> "1 / √(({σa′} / {S})² + ({σm′} / {Sy})²)";
                    case GENERAL -> "1 / ({σa′} / {S} + {σm} / {Su})";
                    case SODERBERG -> "1 / ({σa′} / {S} + {σm′} / {Sy})";
                },
                safety);
    }

    /** The failure line for this mix of stresses, traced with the criterion itself, and the working point. */
    public Figure diagram(String where, Stresses stresses, Notch notch, double limit) {
        State s = state(stresses, notch, limit);
        boolean shearCounts = inForce(s) != Criterion.GENERAL;
        double mean = shearCounts ? s.mean() : s.sigmaM();
        double normalA = s.alternating() > 0 ? s.sigmaA() / s.alternating() : 1;
        double shearA = s.alternating() > 0 ? s.tauA() / s.alternating() : 0;
        double normalM = mean > 0 ? s.sigmaM() / mean : 1;
        double shearM = mean > 0 && shearCounts ? s.tauM() / mean : 0;
        List<Point> line = new ArrayList<>();
        for (int step = 0; step <= 48; step++) {
            // Stresses of the order of the working point's keep `general` on the same branch.
            double scale = inForce(s) == criterion ? 1 : 1e6 * ultimate;
            double a = scale * cos(step * PI / 96);
            double m = scale * sin(step * PI / 96) * ultimate / s.strength();
            double n = 1 / damage(new State(a * normalA, m * normalM, a * shearA, m * shearM, s.strength()));
            line.add(Figure.at(n * m, n * a));
        }
        double reach = damage(s) > 0 ? 1 / damage(s) : 1;
        return new Figure.Plot(
                "Fatigue diagram " + where,
                new Figure.Axis("mean stress", Measure.STRESS),
                new Figure.Axis("alternating stress", Measure.STRESS),
                List.of(
                        new Figure.Curve(inForce(s).label() + " line", line, false),
                        new Figure.Curve(
                                "load line",
                                List.of(
                                        Figure.at(0, 0),
                                        Figure.at(mean * max(1, reach), s.alternating() * max(1, reach))),
                                true)),
                List.of(new Figure.Mark("working point", mean, s.alternating(), true)),
                false);
    }
}
