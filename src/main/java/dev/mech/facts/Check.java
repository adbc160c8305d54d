package dev.mech.facts;

import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.signum;

import dev.mech.units.Measure;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A rule's statement of what it measures and which limits hold. Insert one whether it passes or not: the verdict
 * rules grade it, and reports show its margin. Describe it fully before it is inserted.
 */
public final class Check implements Fact {
    /** A number that a message shows in the design's own units. */
    public record Detail(String name, double value, Measure measure) {}

    private final String rule;
    private final Subject subject;
    private final List<Detail> details = new ArrayList<>();
    private final List<Remedy> remedies = new ArrayList<>();
    private String governor;
    private String quantity = "";
    private String message = "{quantity} of {subject} is {value}; the limit is {limit}";
    private String advice = "";
    private double value;
    private Measure measure = Measure.NUMBER;
    private boolean upperLimit;
    private OptionalDouble errorLimit = OptionalDouble.empty();
    private OptionalDouble warningLimit = OptionalDouble.empty();
    private double scale;
    private boolean strict;
    private Optional<Waiver> waiver = Optional.empty();
    private boolean safetyFactor;

    private Check(String rule, Subject subject) {
        this.rule = rule;
        this.subject = subject;
        this.governor = subject.block();
    }

    public static Check of(String rule, Subject subject) {
        return new Check(rule, subject);
    }

    /** The value to judge. If its name is that of a result of the subject, reports show that result's working. */
    public Check measuring(String name, double measured, Measure kind) {
        quantity = name;
        value = defined(measured);
        measure = kind;
        return this;
    }

    /** A safety factor, whose limits are its block's {@code safety} or the default ones. */
    public Check safetyFactor(String name, double factor) {
        safetyFactor = true;
        return measuring(name, factor, Measure.NUMBER);
    }

    /** The block whose {@code safety} holds and which may waive this, if that is not the subject's own. */
    public Check governedBy(Subject block) {
        governor = block.block();
        return this;
    }

    /** Points the finding at a waiver, not at its subject. */
    public Check at(Waiver clause) {
        waiver = Optional.of(clause);
        return this;
    }

    public Check errorAbove(double limit) {
        upperLimit = true;
        errorLimit = OptionalDouble.of(defined(limit));
        return this;
    }

    public Check errorBelow(double limit) {
        upperLimit = false;
        errorLimit = OptionalDouble.of(defined(limit));
        return this;
    }

    public Check warningAbove(double limit) {
        upperLimit = true;
        warningLimit = OptionalDouble.of(defined(limit));
        return this;
    }

    public Check warningBelow(double limit) {
        upperLimit = false;
        warningLimit = OptionalDouble.of(defined(limit));
        return this;
    }

    /** A value that equals its limit fails too. */
    public Check strictly() {
        strict = true;
        return this;
    }

    /** The size against which a margin is measured, for a limit of zero. */
    public Check relativeTo(double size) {
        scale = abs(defined(size));
        return this;
    }

    /** The message. It may name {subject}, {block}, {part}, {quantity}, {value}, {limit} and any detail. */
    public Check saying(String template) {
        message = template;
        return this;
    }

    public Check with(String name, double detail, Measure kind) {
        details.add(new Detail(name, defined(detail), kind));
        return this;
    }

    /** A change to try. Earlier ones are preferred. */
    public Check trying(Remedy remedy) {
        remedies.add(remedy);
        return this;
    }

    /** What to say, marked as unverified, when no remedy works. */
    public Check otherwise(String unverifiedAdvice) {
        advice = unverifiedAdvice;
        return this;
    }

    /** A copy that takes limits of its own; the verdict rules make one of each safety factor. */
    public Check copy() {
        Check copy = of(rule, subject)
                .measuring(quantity, value, measure)
                .saying(message)
                .otherwise(advice);
        copy.governor = governor;
        copy.details.addAll(details);
        copy.remedies.addAll(remedies);
        return copy;
    }

    private double defined(double number) {
        if (Double.isNaN(number)) {
            throw new IllegalArgumentException("the rule " + rule + " computed an undefined number for " + subject);
        }
        return number;
    }

    /** How far the value is past the error limit, as a share of it: negative when inside, or when there is none. */
    public double getErrorExcess() {
        return excess(errorLimit);
    }

    public double getWarningExcess() {
        return excess(warningLimit);
    }

    private double excess(OptionalDouble limit) {
        if (limit.isEmpty() || Double.isInfinite(limit.getAsDouble())) {
            return limit.isPresent() && upperLimit == (limit.getAsDouble() < 0) ? 1 : -1;
        }
        double past = upperLimit ? value - limit.getAsDouble() : limit.getAsDouble() - value;
        double size = scale > 0 ? scale : abs(limit.getAsDouble());
        double share = size > 0 ? past / size : signum(past);
        // Twice the slack that the verdict rules allow, so that equality is past a strict limit.
        return strict ? share + 2e-9 : share;
    }

    /** How much of a limit is used: 1 at the limit, more when past it. */
    public double usage(double limit) {
        if (scale > 0 || limit <= 0 || value < 0) {
            return max(0, 1 + excess(OptionalDouble.of(limit)));
        }
        return upperLimit ? value / limit : limit / value;
    }

    public boolean isSafetyFactor() {
        return safetyFactor;
    }

    public String getGovernor() {
        return governor;
    }

    public String getRule() {
        return rule;
    }

    @Override
    public Subject subject() {
        return subject;
    }

    public String quantity() {
        return quantity;
    }

    public double value() {
        return value;
    }

    public Measure measure() {
        return measure;
    }

    public boolean upperLimit() {
        return upperLimit;
    }

    public OptionalDouble errorLimit() {
        return errorLimit;
    }

    public OptionalDouble warningLimit() {
        return warningLimit;
    }

    public Optional<Waiver> waiver() {
        return waiver;
    }

    public String message() {
        return message;
    }

    public String advice() {
        return advice;
    }

    public List<Detail> details() {
        return Collections.unmodifiableList(details);
    }

    public List<Remedy> remedies() {
        return Collections.unmodifiableList(remedies);
    }
}
