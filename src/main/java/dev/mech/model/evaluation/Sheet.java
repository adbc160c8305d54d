package dev.mech.model.evaluation;

import dev.mech.facts.Caveat;
import dev.mech.facts.Fact;
import dev.mech.facts.Skipped;
import dev.mech.model.declaration.Output;
import dev.mech.model.working.Figure;
import dev.mech.model.working.Overview;
import dev.mech.model.working.Remarks;
import dev.mech.model.working.Worked;
import dev.mech.model.working.Working;
import dev.mech.syntax.InputRule;
import dev.mech.units.Measure;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Where the calculation of one block or part leaves its results, facts, assumptions and figures. */
public final class Sheet implements Remarks {
    /** Fields, since they are read without boxing, and without the classes that calling an accessor would generate. */
    private static final ClassValue<Field[]> NUMBERS = new ClassValue<>() {
        @Override
        protected Field[] computeValue(Class<?> fact) {
            List<Field> numbers = new ArrayList<>();
            for (Field field : fact.getDeclaredFields()) {
                if (field.getType() == double.class) {
                    field.setAccessible(true);
                    numbers.add(field);
                }
            }
            return numbers.toArray(new Field[0]);
        }
    };

    private final Node node;
    private final Map<String, Result> results = new LinkedHashMap<>();
    private final Map<String, Result> cycleResults = new HashMap<>();
    private final List<Fact> facts = new ArrayList<>();
    private final Set<String> remarks = new HashSet<>();
    private final Set<String> assumptions = new LinkedHashSet<>();
    private final List<Supplier<Figure>> figures = new ArrayList<>();

    private final Map<String, List<Omission>> omissions = new HashMap<>();
    private @Nullable Supplier<Overview> overview;

    Sheet(Node node) {
        this.node = node;
    }

    public void put(Output output, double value) {
        results.put(output.name(), Result.of(output, defined(output, value), null));
    }

    public void put(Output output, double value, Supplier<Working> working) {
        results.put(output.name(), Result.of(output, defined(output, value), working));
    }

    public void put(Output output, Worked worked) {
        put(output, worked.value(), worked.working());
    }

    public void put(Output output, String name) {
        results.put(output.name(), Result.onDemand(output, () -> new Datum.Name(name)));
    }

    /** A result that no rule reads, and that is worth computing only if someone does. */
    public void putOnDemand(Output output, DoubleSupplier value) {
        results.put(
                output.name(),
                Result.onDemand(
                        output,
                        () -> Datum.of(
                                defined(output, value.getAsDouble()),
                                output.measure().orElseThrow())));
    }

    void putOnCycle(Output output, Worked worked) {
        cycleResults.put(output.name(), Result.of(output, defined(output, worked.value()), worked.working()));
    }

    /** A result as it is over the whole duty cycle, if it is summed there. */
    public Optional<Result> onCycle(String name) {
        return Optional.ofNullable(cycleResults.get(name));
    }

    /** The facts of one kind that have been stated. */
    public <F extends Record & Fact> List<F> stated(Class<F> kind) {
        return facts.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    <F extends Record & Fact> void restate(Class<F> kind, UnaryOperator<F> change) {
        List<F> before = stated(kind);
        facts.removeIf(kind::isInstance);
        before.forEach(fact -> state(change.apply(fact)));
    }

    private double defined(Output output, double value) {
        refuseUndefined(output.name(), value);
        // Adding zero turns -0 into 0.
        return value + 0.0;
    }

    /** States a fact. Every comparison with NaN is false, so a fact that held one would pass its rules. */
    public <F extends Record & Fact> void state(F fact) {
        for (Field number : NUMBERS.get(fact.getClass())) {
            try {
                refuseUndefined(number.getName(), number.getDouble(fact));
            } catch (IllegalAccessException impossible) {
                throw new LinkageError("a fact's fields were made accessible", impossible);
            }
        }
        facts.add(fact);
    }

    private void refuseUndefined(String name, double value) {
        if (Double.isNaN(value)) {
            throw node.fail(
                    InputRule.VALUE,
                    "the " + name + " of " + node.title() + " cannot be computed from these values",
                    "look for a size or a load that is far out of scale");
        }
    }

    /** False where only errors count, so that a costly doubt need not be worked out. */
    public boolean takesRemarks() {
        return !node.evaluation().specimen().errorsOnly();
    }

    /** Says what some results leave out, for whoever names them. */
    public void omit(Omission omission, Output... outputs) {
        if (!takesRemarks()) {
            return;
        }
        for (Output output : outputs) {
            omissions.computeIfAbsent(output.name(), name -> new ArrayList<>()).add(omission);
        }
        node.evaluation().noteOmission();
    }

    List<Omission> omissions(String result) {
        return results.containsKey(result) ? omissions.getOrDefault(result, List.of()) : List.of();
    }

    /** Says that a rule could not run, and what to add. */
    public void notChecked(String rule, String reason) {
        if (takesRemarks() && remarks.add(rule + reason)) {
            facts.add(new Skipped(node.subject(), rule, reason));
        }
    }

    @Override
    public void unrated(String rule, String reason, String cure) {
        notChecked(rule, cure);
        unvouched(rule, reason, cure);
    }

    @Override
    public void unvouched(String rule, String reason, String cure) {
        if (takesRemarks() && remarks.add("unrated " + reason)) {
            facts.add(UnratedBuilder.builder()
                    .subject(node.subject())
                    .rule(rule)
                    .reason(reason)
                    .cure(cure)
                    .build());
        }
    }

    @Override
    public void doubt(double factor, String reason, String cure, String... rules) {
        if (factor > 1 && takesRemarks() && remarks.add("doubt " + reason + List.of(rules))) {
            state(DoubtBuilder.builder()
                    .subject(node.subject())
                    .rules(List.of(rules))
                    .withParts(node.isBlock())
                    .factor(factor)
                    .reason(reason)
                    .cure(cure)
                    .build());
        }
    }

    @Override
    public void caveat(String text) {
        if (takesRemarks() && remarks.add(text)) {
            facts.add(new Caveat(node.subject(), text));
        }
    }

    @Override
    public void assume(String text) {
        assumptions.add(text);
    }

    @Override
    public String show(double value, Measure measure) {
        return node.show(value, measure);
    }

    public void draw(Supplier<Figure> figure) {
        figures.add(figure);
    }

    /** Shows the machine that this block leads. */
    public void portray(Supplier<Overview> machine) {
        overview = machine;
    }

    public Optional<Overview> overview() {
        return Optional.ofNullable(overview).map(Supplier::get);
    }

    public Optional<Result> result(String name) {
        return Optional.ofNullable(results.get(name));
    }

    /** A numeric result that is known to have been put. */
    public double number(Output output) {
        return result(output.name()).orElseThrow().number();
    }

    /** The results, in the order of their declaration. */
    public List<Result> results() {
        return node.type().results().stream()
                .map(output -> results.get(output.name()))
                .filter(Objects::nonNull)
                .toList();
    }

    List<Fact> facts() {
        return facts;
    }

    public Set<String> assumptions() {
        return assumptions;
    }

    public List<Figure> figures() {
        return figures.stream().map(Supplier::get).toList();
    }
}
