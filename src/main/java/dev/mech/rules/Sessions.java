package dev.mech.rules;

import dev.mech.facts.Check;
import dev.mech.facts.Fact;
import dev.mech.facts.Verdict;
import dev.mech.facts.Waived;
import dev.mech.syntax.Source;
import dev.mech.syntax.Span;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.kie.api.KieBase;
import org.kie.api.runtime.KieSession;
import org.kie.api.runtime.rule.ConsequenceException;

/** Runs the rules over one design's facts, and stops a project's rule that never ends. */
final class Sessions {
    private static final int FIRINGS_PER_FACT = 200;
    private static final int LEAST_FIRINGS = 20_000;
    private static final int PATIENCE_SECONDS = 10;
    private static final ExecutorService GUARDED = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(task, "mech-rules");
        thread.setDaemon(true);
        return thread;
    });

    private final KieBase base;
    private final List<Source> projectFiles;
    private final Set<String> names;
    private volatile @Nullable RuleException stuck;

    Sessions(KieBase base, List<Source> projectFiles, Set<String> names) {
        this.base = base;
        this.projectFiles = projectFiles;
        this.names = names;
    }

    /** The checks, verdicts and waived verdicts that the rules leave. */
    Collection<Fact> run(List<Fact> facts) {
        AtomicReference<String> firing = new AtomicReference<>("");
        if (projectFiles.isEmpty()) {
            return fire(facts, firing);
        }
        if (stuck != null) {
            throw stuck;
        }
        // Nothing can stop a loop inside a consequence, so it gets a thread that can be left behind.
        Future<Collection<Fact>> result = GUARDED.submit(() -> fire(facts, firing));
        try {
            return result.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
        } catch (TimeoutException late) {
            result.cancel(true);
            RuleException failure = blame(
                    firing,
                    "did not finish in " + PATIENCE_SECONDS + " s and was stopped",
                    "look for a loop in its consequence");
            stuck = failure;
            throw failure;
        } catch (ExecutionException failure) {
            Throwable cause = failure.getCause() instanceof ConsequenceException wrapped
                    ? wrapped.getCause()
                    : failure.getCause();
            throw cause instanceof RuleException known ? known : blame(firing, "failed: " + cause, "");
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }

    private Collection<Fact> fire(List<Fact> facts, AtomicReference<String> firing) {
        KieSession session = base.newKieSession();
        try {
            facts.forEach(session::insert);
            int most = projectFiles.isEmpty() ? Integer.MAX_VALUE : LEAST_FIRINGS + FIRINGS_PER_FACT * facts.size();
            int fired = session.fireAllRules(
                    match -> {
                        firing.set(match.getRule().getName());
                        return true;
                    },
                    most);
            if (fired >= most) {
                throw blame(
                        firing,
                        "loops: it was stopped after " + most + " firings",
                        "a rule that inserts or modifies what it matches needs a condition that ends it");
            }
            List<Fact> outcome = new ArrayList<>();
            for (Object object : session.getObjects()) {
                if (object instanceof Check || object instanceof Verdict || object instanceof Waived) {
                    outcome.add(vetted((Fact) object));
                }
            }
            return outcome;
        } finally {
            session.dispose();
        }
    }

    private Fact vetted(Fact fact) {
        if (fact instanceof Verdict verdict && !projectFiles.isEmpty()) {
            Span place = projectFiles.get(0).span(0, 0);
            if (!names.contains(verdict.getRule())) {
                throw new RuleException(
                        place,
                        "a rule reports under the name \"" + verdict.getRule() + "\", which no rule has",
                        "give Check.of the rule's own name, up to any colon");
            }
            if (!List.of("error", "warning", "note").contains(verdict.severity())) {
                throw new RuleException(
                        place,
                        "\"" + verdict.severity() + "\" is not a severity",
                        "use Verdict.error, Verdict.warning or Verdict.note");
            }
        }
        return fact;
    }

    private RuleException blame(AtomicReference<String> firing, String what, String cure) {
        String name = Objects.requireNonNullElse(firing.get(), "");
        Optional<DrlOutline.Rule> rule = projectFiles.stream()
                .flatMap(file -> DrlOutline.rules(file).stream())
                .filter(each -> each.name().equals(name))
                .findFirst();
        return new RuleException(
                rule.map(DrlOutline.Rule::heading).orElse(projectFiles.get(0).span(0, 0)),
                rule.map(found -> "the rule \"" + name + "\" in "
                                        + found.span().source().name())
                                .orElse("a project's rule")
                        + " " + what,
                cure);
    }
}
