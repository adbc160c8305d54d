package dev.mech.elements.bar;

import static java.lang.Math.abs;

import dev.mech.catalog.Material;
import dev.mech.catalog.Material.Trait;
import dev.mech.elements.material.Materials;
import dev.mech.elements.strength.Column;
import dev.mech.elements.strength.FatigueStrength;
import dev.mech.elements.strength.Notch;
import dev.mech.elements.strength.StaticStrength;
import dev.mech.elements.strength.StrengthKeys;
import dev.mech.elements.strength.Stresses;
import dev.mech.facts.Bar;
import dev.mech.model.Element;
import dev.mech.model.Key;
import dev.mech.model.Node;
import dev.mech.model.NodeType;
import dev.mech.model.Swing;
import dev.mech.model.Working;
import dev.mech.units.Measure;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** The {@code bar} block: one cross-section under known loads. */
public final class BarElement {
    private static final double UNBOUNDED = Double.POSITIVE_INFINITY;

    private static final Key<Swing> MOMENT = Key.swing(
                    "moment", Measure.TORQUE, "Bending moment; on a rectangle it bends the height.")
            .like("200 N*m");
    private static final Key<Swing> TORQUE = Key.swing("torque", Measure.TORQUE, "Torque.");
    private static final Key<Swing> AXIAL = Key.swing("axial", Measure.FORCE, "Axial force; tension is positive.");
    private static final Key<Double> LENGTH = Key.positive(
                    "length", Measure.LENGTH, "The length between its supports, for buckling.")
            .usually(0, 100);
    private static final Key<Boolean> ROTATING =
            Key.yesNo("rotating", "Whether a round bar turns, so that its bending is fully reversed.");
    private static final Key<Double> RADIUS =
            Key.positive("r", Measure.LENGTH, "The root radius of its notch, from which q is found.");

    private static final NodeType TYPE = Materials.withMaterial(
            NodeType.block("bar", "One round, hollow or rectangular cross-section under known loads.")
                    .keys(CrossSection.KEYS)
                    .keys(MOMENT, TORQUE, AXIAL, LENGTH, Column.SUPPORT, ROTATING)
                    .keys(StrengthKeys.OF_BLOCK)
                    .keys(StrengthKeys.Q, RADIUS)
                    .results(
                            StrengthKeys.STRESS,
                            StrengthKeys.SE_RESULT,
                            StrengthKeys.KF_RESULT,
                            StrengthKeys.STATIC_SAFETY,
                            StrengthKeys.FATIGUE_SAFETY,
                            StrengthKeys.BUCKLING_SAFETY));

    public static final Element ELEMENT = new Element(TYPE, BarElement::compute);

    private BarElement() {}

    private static void compute(Node bar) {
        bar.evaluation().attemptAll(List.of(() -> CrossSection.of(bar), () -> {
            if (!bar.has(MOMENT) && !bar.has(TORQUE) && !bar.has(AXIAL)) {
                throw bar.lacks("a load", "add `moment`, `torque` or `axial`");
            }
        }));
        CrossSection section = CrossSection.of(bar);
        Swing moment = bar.find(MOMENT).orElse(Swing.ZERO);
        Swing axial = bar.find(AXIAL).orElse(Swing.ZERO);
        Swing torque = bar.find(TORQUE).orElse(Swing.ZERO);
        boolean rotating = bar.get(ROTATING);
        if (rotating && !section.round()) {
            bar.refuse("on a rectangular bar", ROTATING);
        }
        if (!section.round() && moment.peak() > 0 && torque.peak() > 0) {
            bar.sheet().assume("the peaks of bending and of torsion meet at one point");
        }
        Stresses stresses = new Stresses(
                (rotating ? moment.peak() : moment.amplitude()) / section.bendingModulus(),
                rotating ? 0 : abs(moment.mean()) / section.bendingModulus(),
                axial.times(1 / section.area()),
                torque.times(1 / section.torsionModulus()),
                0);
        Supplier<Working> nominal = () -> section.working(moment.peak(), torque.peak(), axial.peak());
        bar.sheet()
                .put(
                        StrengthKeys.STRESS,
                        stresses.vonMises(),
                        () -> nominal.get()
                                .step("σ′", "√(({σb} + {σn})² + 3 · {τt}²)", stresses.vonMises(), Measure.STRESS));
        Material material = Materials.of(bar, section.thickness());
        Optional<StaticStrength> statics = StaticStrength.of(bar, material, "bar-static");
        statics.ifPresent(strength -> bar.sheet()
                .put(
                        StrengthKeys.STATIC_SAFETY,
                        strength.safety(stresses),
                        () -> nominal.get().then(strength.working(stresses))));
        // A load that is only axial has no size effect (Shigley, equation 6-21).
        double diameter =
                moment.peak() == 0 && torque.peak() == 0 ? 0 : rotating ? section.thickness() : section.stillDiameter();
        double fatigue = fatigue(bar, material, stresses, diameter, nominal);
        bar.sheet()
                .state(new Bar(
                        bar.subject(),
                        stresses.vonMises(),
                        statics.map(strength -> strength.safety(stresses)).orElse(UNBOUNDED),
                        fatigue,
                        buckling(bar, section, material, -axial.low())));
    }

    private static double fatigue(
            Node bar, Material material, Stresses stresses, double diameter, Supplier<Working> nominal) {
        Optional<FatigueStrength> found = FatigueStrength.of(bar, material, "bar-fatigue", stresses.alternates());
        if (found.isEmpty()) {
            return UNBOUNDED;
        }
        FatigueStrength strength = found.get();
        Notch notch = Notch.of(
                bar, bar, load -> new Notch.Shape(1, 1, bar.find(RADIUS).orElse(0.0)), material);
        double limit = strength.limit(diameter);
        double safety = strength.safety(stresses, notch, limit);
        bar.sheet().put(StrengthKeys.SE_RESULT, limit, () -> strength.limitWorking(diameter));
        bar.sheet().put(StrengthKeys.KF_RESULT, notch.kf());
        bar.sheet()
                .put(
                        StrengthKeys.FATIGUE_SAFETY,
                        safety,
                        () -> nominal.get().then(strength.working(stresses, notch, diameter)));
        if (stresses.alternates()) {
            strength.remark(diameter);
            bar.sheet().draw(() -> strength.diagram("of " + bar.name(), stresses, notch, limit));
        }
        return safety;
    }

    private static double buckling(Node bar, CrossSection section, Material material, double compression) {
        if (compression <= 0) {
            return UNBOUNDED;
        }
        if (!bar.has(LENGTH) || Column.crushing(material).isEmpty()) {
            bar.sheet().notChecked("bar-buckling", bar.has(LENGTH) ? "add Sy" : "it is compressed; add its `length`");
            return UNBOUNDED;
        }
        if (bar.find(MOMENT).orElse(Swing.ZERO).peak() > 0) {
            bar.sheet().caveat("compression adds to the bending of a slender bar, which is not allowed for");
        }
        Column column = new Column(
                section.area(),
                section.leastSecondMoment(),
                bar.get(LENGTH) * bar.get(Column.SUPPORT).factor(),
                Materials.need(bar, material, Trait.ELASTIC_MODULUS),
                Column.crushing(material).getAsDouble());
        bar.sheet()
                .put(
                        StrengthKeys.BUCKLING_SAFETY,
                        column.criticalLoad() / compression,
                        () -> column.working(compression));
        return column.criticalLoad() / compression;
    }
}
