package dev.mech.model.binding;

import dev.mech.catalog.OwnStock;
import dev.mech.model.declaration.Vocabulary;
import dev.mech.syntax.Clause;
import dev.mech.syntax.Expr;
import dev.mech.syntax.Problem;
import dev.mech.syntax.Source;
import dev.mech.syntax.Span;
import dev.mech.syntax.Statement;
import dev.mech.syntax.SyntaxTree;
import dev.mech.units.UnitStyle;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * A file with all that it uses, bound to the vocabulary but not yet computed.
 *
 * @param defaults the values of {@code set}, by lower-case key
 * @param projectDefaults the same from the project's settings, which yield to {@code set}
 */
public record Design(
        Vocabulary vocabulary,
        SyntaxTree tree,
        UnitStyle style,
        Map<String, Statement.Let> lets,
        Map<String, Entity> blocks,
        Map<String, Case> cases,
        Map<String, Clause.Property> defaults,
        Map<String, Clause.Property> projectDefaults,
        List<Source> used,
        List<Problem> problems,
        OwnStock stock) {
    public Source source() {
        return tree.source();
    }

    /** Whether a span lies in the design's own file. */
    public boolean owns(Span span) {
        return span.source().equals(tree.source());
    }

    public <S extends Statement> List<S> statements(Class<S> kind) {
        List<S> found = new ArrayList<>();
        for (Statement statement : tree.statements()) {
            if (kind.isInstance(statement)) {
                found.add(kind.cast(statement));
            }
        }
        return found;
    }

    public Optional<Statement.Goal> goal() {
        return statements(Statement.Goal.class).stream().findFirst();
    }

    /** Every expression inside a value, and inside the {@code let}s that it names. */
    public List<Expr> spelledOut(Expr value) {
        List<Expr> found = new ArrayList<>();
        Set<String> followed = new HashSet<>();
        value.walk(found::add);
        for (int i = 0; i < found.size(); i++) {
            if (found.get(i) instanceof Expr.Reference reference) {
                Statement.Let let = lets.get(reference.span().name());
                if (let != null && followed.add(reference.span().name())) {
                    let.value().walk(found::add);
                }
            }
        }
        return found;
    }

    /** The same design with another value for a {@code let}, which keeps its tolerance. */
    public Design with(Statement.Let let, Expr value) {
        Map<String, Statement.Let> changed = new LinkedHashMap<>(lets);
        Expr whole = let.value() instanceof Expr.Toleranced old
                ? new Expr.Toleranced(old.span(), value, old.tolerance(), old.ordinal())
                : value;
        changed.put(let.name().name(), new Statement.Let(let.span(), let.name(), whole));
        return new Design(
                vocabulary, tree, style, changed, blocks, cases, defaults, projectDefaults, used, problems, stock);
    }

    /** The same design with other values written in it. */
    public Design withValues(
            Map<String, Statement.Let> newLets,
            Map<String, Entity> newBlocks,
            Map<String, Clause.Property> newDefaults) {
        return new Design(
                vocabulary,
                tree,
                style,
                newLets,
                newBlocks,
                cases,
                newDefaults,
                projectDefaults,
                used,
                problems,
                stock);
    }

    public Design shownIn(UnitStyle other) {
        return new Design(
                vocabulary, tree, other, lets, blocks, cases, defaults, projectDefaults, used, problems, stock);
    }

    Design withStock(OwnStock own) {
        return new Design(vocabulary, tree, style, lets, blocks, cases, defaults, projectDefaults, used, problems, own);
    }
}
