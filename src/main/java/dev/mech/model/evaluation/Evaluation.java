package dev.mech.model.evaluation;

import dev.mech.catalog.OwnStock;
import dev.mech.facts.Duty;
import dev.mech.facts.Fact;
import dev.mech.facts.Requirement;
import dev.mech.facts.Subject;
import dev.mech.model.binding.Case;
import dev.mech.model.binding.Design;
import dev.mech.model.binding.Entity;
import dev.mech.model.binding.Usage;
import dev.mech.model.declaration.Key;
import dev.mech.model.declaration.NodeType;
import dev.mech.model.declaration.Vocabulary;
import dev.mech.syntax.Clause;
import dev.mech.syntax.InputRule;
import dev.mech.syntax.Problem;
import dev.mech.syntax.Span;
import dev.mech.syntax.Statement;
import dev.mech.syntax.SyntaxTree;
import dev.mech.units.UnitStyle;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One computation of a design, in one case of one specimen. Everything in it is computed on demand. */
public final class Evaluation {
    private final Design design;
    private final Specimen specimen;
    private final Optional<Case> duty;
    private final Tolerances tolerances = new Tolerances(this);
    private final Memo memo = new Memo(this);
    private final Calculator calculator = new Calculator(this);
    private final Resolver names = new Resolver(this);
    private final Autos autos;
    private final Map<String, Node> blocks = new HashMap<>();
    private final Map<String, Problem> problems = new LinkedHashMap<>();
    private final List<Node> finished = new ArrayList<>();
    private final Map<Class<?>, Object> shared = new HashMap<>();
    private final Map<Subject, Statement.Require> requirements = new HashMap<>();
    private final List<Fact> requirementFacts = new ArrayList<>();
    private Consumer<Evaluation> extent = other -> {};
    private int work = 1;
    private int related;
    private boolean hasOmissions;

    /** The first case, at nominal values. */
    public Evaluation(Design design, Map<String, Double> autoValues) {
        this(
                new Specimen(design, autoValues, Corner.NOMINAL),
                design.cases().values().stream().findFirst());
    }

    Evaluation(Specimen specimen, Optional<Case> duty) {
        this.design = specimen.design();
        this.specimen = specimen;
        this.duty = duty;
        this.autos = new Autos(this, specimen.autoValues());
        specimen.add(this);
        design.problems().forEach(this::report);
    }

    /** Every case of this specimen, computed as far as this one is; or this alone, if the design has none. */
    public List<Evaluation> everyCase() {
        return specimen.everyCase(this);
    }

    /** The same case of another specimen, computed as far as this one is. Any thread may ask for one. */
    public Evaluation at(Corner corner) {
        return at(corner, false);
    }

    /** The same, and perhaps only as far as its errors need. */
    public Evaluation at(Corner corner, boolean errorsOnly) {
        Evaluation other = new Evaluation(new Specimen(design, specimen.autoValues(), corner, errorsOnly), duty);
        extendTo(other);
        return other;
    }

    /** The same case with no tolerance taken up, and nothing computed yet. */
    Evaluation nominal() {
        return shared(
                Evaluation.class,
                unused -> new Evaluation(new Specimen(design, specimen.autoValues(), Corner.NOMINAL), duty));
    }

    void extendTo(Evaluation other) {
        extent.accept(other);
    }

    public Specimen specimen() {
        return specimen;
    }

    public Optional<Case> duty() {
        return duty;
    }

    /** Empty in a design that has no cases. */
    public String caseName() {
        return duty.map(Case::name).orElse("");
    }

    public Tolerances tolerances() {
        return tolerances;
    }

    List<Node> finishedBlocks() {
        return finished;
    }

    /** Computes the whole design. */
    public Evaluation all() {
        for (Statement statement : design.tree().statements()) {
            if (statement instanceof Statement.Let let) {
                attempt(() ->
                        names.valueOf(design.lets().getOrDefault(let.name().name(), let)));
            } else if (statement instanceof Statement.Block block) {
                block(block.name()).ifPresent(node -> attempt(node::compute));
            }
        }
        duty.ifPresent(present -> present.values().keySet().stream()
                .map(design.lets()::get)
                .filter(Objects::nonNull)
                .forEach(let -> attempt(() -> names.valueOf(let))));
        design.goal().ifPresent(goal -> attempt(() -> calculator.scalar(goal.value())));
        only(design.blocks().keySet(), design.statements(Statement.Require.class));
        extent = Evaluation::all;
        return this;
    }

    /** Computes some blocks and requirements, and whatever they refer to. */
    public Evaluation only(Collection<String> blockNames, List<Statement.Require> requires) {
        extent = other -> other.only(blockNames, requires);
        for (String name : blockNames) {
            block(name).ifPresent(node -> attempt(node::compute));
        }
        for (Statement.Require require : requires) {
            attempt(() -> {
                Requirement fact = Comparison.of(require.left(), require.right(), this)
                        .requirement(require, requirements.keySet());
                requirements.put(fact.subject(), require);
                requirementFacts.add(fact);
            });
        }
        while (related < finished.size() && !specimen.errorsOnly()) {
            Node block = finished.get(related++);
            attempt(() -> design.vocabulary()
                    .element(block.type().kind())
                    .orElseThrow()
                    .relate(block));
        }
        if (hasOmissions) {
            List.copyOf(finished).forEach(Borrowing::remarkOn);
            requires.forEach(require -> Borrowing.remarkOn(require, this));
        }
        return this;
    }

    void noteOmission() {
        hasOmissions = true;
    }

    /** Computes a block from within another's calculation. A mistake in it is reported there. */
    public void alsoCompute(Node block) {
        attempt(block::compute);
    }

    /** Runs a step, and tells whether it came to its end. */
    public boolean attempt(Runnable step) {
        try {
            step.run();
            return true;
        } catch (Abort reported) {
            return false;
        }
    }

    /** Runs every step, so that each reports its own mistakes, and then ends the calculation if one failed. */
    public void attemptAll(List<Runnable> steps) {
        boolean sound = true;
        for (Runnable step : steps) {
            sound &= attempt(step);
        }
        if (!sound) {
            throw new Abort();
        }
    }

    public Design design() {
        return design;
    }

    public Calculator calculator() {
        return calculator;
    }

    public Resolver names() {
        return names;
    }

    public Autos autos() {
        return autos;
    }

    Memo memo() {
        return memo;
    }

    public Optional<Node> block(String name) {
        Node node = blocks.get(name);
        Entity entity = design.blocks().get(name);
        if (node == null && entity != null) {
            node = new Node(this, entity, null);
            blocks.put(name, node);
            work += 1 + entity.parts().size();
        }
        return Optional.ofNullable(node);
    }

    /** The block or part with a name such as S or S.A. */
    public Optional<Node> node(String path) {
        int dot = path.indexOf('.');
        return dot < 0
                ? block(path)
                : block(path.substring(0, dot)).flatMap(block -> block.part(path.substring(dot + 1)));
    }

    public Optional<Node> node(Subject subject) {
        return requirements.containsKey(subject)
                ? Optional.empty()
                : node(subject.block())
                        .flatMap(block -> subject.part().isEmpty() ? Optional.of(block) : block.part(subject.part()));
    }

    /** Every block, in the order in which they are written. */
    public List<Node> blocks() {
        return design.blocks().keySet().stream()
                .flatMap(name -> block(name).stream())
                .toList();
    }

    /** Every block, each followed by its parts. */
    public List<Node> nodes() {
        return blocks().stream()
                .flatMap(block -> Stream.concat(Stream.of(block), block.parts().stream()))
                .toList();
    }

    public Optional<Statement.Require> requirement(Subject subject) {
        return Optional.ofNullable(requirements.get(subject));
    }

    /** An index that several blocks share. It must not read computed values while it is built. */
    public <T> T shared(Class<T> kind, Function<Evaluation, T> build) {
        Object found = shared.get(kind);
        if (found == null) {
            found = build.apply(this);
            shared.put(kind, found);
        }
        return kind.cast(found);
    }

    void finished(Node block) {
        finished.add(block);
    }

    /** Warns of what the design states and nothing uses in any case. Takes the whole design, computed. */
    public void reportUnused() {
        new Usage(design).unused().forEach(this::report);
        KeyUse.idleSets(this).forEach(this::report);
        List<Problem> idle = new ArrayList<>(idleKeys());
        for (Evaluation other : idle.isEmpty() ? List.<Evaluation>of() : everyCase()) {
            Set<Span> places = other.idleKeys().stream().map(Problem::span).collect(Collectors.toSet());
            idle.removeIf(problem -> !places.contains(problem.span()));
        }
        idle.forEach(this::report);
    }

    private List<Problem> idleKeys() {
        return nodes().stream().flatMap(node -> node.use().warnings().stream()).toList();
    }

    /** Whether every block was computed to its end. */
    public boolean isComplete() {
        return finished.size() == design.blocks().size();
    }

    /** The mistakes in one value for a key of some kind of node, when it stands in no design. */
    public static Collection<Problem> problemsOf(
            NodeType type, Clause.Property property, SyntaxTree tree, Vocabulary vocabulary) {
        Key<?> key = type.key(property.key()).orElseThrow();
        Evaluation empty = new Evaluation(
                new Design(
                        vocabulary,
                        tree,
                        UnitStyle.METRIC,
                        Map.of(),
                        Map.of(),
                        Map.of(),
                        Map.of(),
                        Map.of(),
                        List.of(),
                        List.of(),
                        OwnStock.NONE),
                Map.of());
        Node node = new Node(
                empty,
                new Entity(
                        type,
                        type.kind(),
                        property.span(),
                        -1,
                        Map.of(key.name(), property),
                        List.of(),
                        List.of(),
                        false),
                null);
        empty.attempt(() -> node.get(key));
        return empty.problems().stream()
                .filter(problem -> !problem.rule().isWarning())
                .toList();
    }

    /** The facts of every block that was computed to its end. */
    public List<Fact> facts() {
        List<Fact> facts = new ArrayList<>(requirementFacts);
        duty.ifPresent(present -> facts.add(new Duty(
                new Subject(present.name(), ""),
                present.peak(),
                design.cases().values().stream().allMatch(Case::peak))));
        for (Node block : finished) {
            facts.addAll(block.sheet().facts());
            for (Node part : block.parts()) {
                facts.addAll(part.sheet().facts());
            }
        }
        return facts;
    }

    /** How much was computed, in blocks and parts. Limits on searches count this, not time. */
    public int work() {
        return work;
    }

    /** Counts a calculation that costs as much as this many parts. */
    public void addWork(int parts) {
        work += parts;
    }

    public void report(Problem problem) {
        problems.putIfAbsent(
                problem.span().source().name() + ":" + problem.span().start() + ":" + problem.message(), problem);
    }

    public Abort fail(InputRule rule, Span span, String message, String cure) {
        report(new Problem(rule, span, message, cure));
        return new Abort();
    }

    public Collection<Problem> problems() {
        return problems.values();
    }

    public boolean hasInputError() {
        return problems().stream().anyMatch(problem -> !problem.rule().isWarning());
    }

    /** Whether a used file could not be read, so that names from it are bound to be unknown. */
    public boolean lostAFile() {
        return design.problems().stream().anyMatch(problem -> problem.rule() == InputRule.FILE);
    }
}
