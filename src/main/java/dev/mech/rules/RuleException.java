package dev.mech.rules;

import dev.mech.syntax.InputRule;
import dev.mech.syntax.Problem;
import dev.mech.syntax.Span;
import java.util.List;

/** A project's rules cannot be compiled or run, or its settings for them are wrong. */
public final class RuleException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient List<Problem> problems;

    public RuleException(List<Problem> problems) {
        super(problems.get(0).message());
        this.problems = problems;
    }

    RuleException(Span span, String message, String cure) {
        this(List.of(new Problem(InputRule.RULES, span, message, cure)));
    }

    public List<Problem> problems() {
        return problems;
    }
}
