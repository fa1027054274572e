package dev.atomport.internal.lower.hlsl.atomics;

import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.Contract;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Variable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Declares the variables that {@code Interlocked} calls write as a person would: those of one statement together, and one
 * for all the results that a function does not use.
 *
 * <pre>{@code
 * uint a; InterlockedAdd(n, 1, a); uint b; InterlockedAdd(n, 1, b); f(a, b);  =>  uint a, b; InterlockedAdd(n, 1, a); ...
 * }</pre>
 */
@Contract(
        accepts = {Form.SPELLED, Form.INEXACT_TYPE},
        rejects = Form.SEQUENCE)
public final class GatherTemporaries extends Rewriter {
    /** What a result that HLSL cannot leave out is written to. */
    static final String UNUSED = "unused";

    /** In the current function, the variables for unused results that one at its top stands for. */
    private final Set<Variable> replaced = new HashSet<>();

    private final Set<Variable> temporaries;

    public GatherTemporaries(Set<Variable> temporaries) {
        super(Form.TEMPORARY);
        this.temporaries = temporaries;
    }

    @Override
    protected @Nullable Decl declaration(Decl declaration) {
        if (!(declaration instanceof Decl.Function function) || function.body() == null) {
            return declaration;
        }
        Origin top = function.body().origin().derived();
        List<Stmt> statements = new ArrayList<>();
        Map<Type, List<Variable>> unused = new LinkedHashMap<>();
        findUnused(function.body(), unused);
        replaced.clear();
        for (Map.Entry<Type, List<Variable>> alike : unused.entrySet()) {
            if (alike.getValue().size() > 1) {
                Variable shared =
                        Variable.temporary(UNUSED, alike.getValue().get(0).type(), top);
                statements.add(new Stmt.Declare(shared, null, top));
                for (Variable own : alike.getValue()) {
                    replaced.add(own);
                    remember(own, shared);
                }
            }
        }
        statements.addAll(statements(function.body().statements()));
        Stmt.Block body = new Stmt.Block(statements, function.body().origin());
        return new Decl.Function(function.attributes(), function.symbol(), body, function.origin());
    }

    /** An exchange converts its result, so {@code int}s and {@code uint}s can share. */
    private void findUnused(Stmt stmt, Map<Type, List<Variable>> found) {
        if (isTemporary(stmt) && ((Stmt.Declare) stmt).variable().name().equals(UNUSED)) {
            Variable variable = ((Stmt.Declare) stmt).variable();
            Type key = variable.type().equals(Type.INT) ? Type.UINT : variable.type();
            found.computeIfAbsent(key, type -> new ArrayList<>()).add(variable);
        }
        for (Stmt part : stmt.holds(Form.TEMPORARY) ? Trees.statements(stmt) : List.<Stmt>of()) {
            findUnused(part, found);
        }
    }

    private boolean isTemporary(Stmt stmt) {
        return stmt instanceof Stmt.Declare declare && temporaries.contains(declare.variable());
    }

    @Override
    protected Expr expression(Expr expr) {
        return replaced.isEmpty() ? expr : super.expression(expr);
    }

    @Override
    protected Stmt statement(Stmt stmt) {
        if (stmt instanceof Stmt.Declare declare && replaced.contains(declare.variable())) {
            return new Stmt.Group(List.of(), stmt.origin().derived());
        }
        Stmt result = super.statement(stmt);
        if (!(result instanceof Stmt.Group group) || !group.origin().exact()) {
            return result;
        }
        List<Stmt> parts = new ArrayList<>();
        return gather(group, parts) ? new Stmt.Group(parts, group.origin()) : result;
    }

    /** Adds a group's statements, each temporary behind the earlier ones of its type, and says whether any has company. */
    private boolean gather(Stmt.Group group, List<Stmt> parts) {
        boolean joined = false;
        for (Stmt part : group.statements()) {
            int last = isTemporary(part)
                    ? lastOfType(parts, ((Stmt.Declare) part).variable().type())
                    : -1;
            if (last >= 0) {
                // The printer joins the declarations that have one cause.
                parts.add(
                        last + 1,
                        new Stmt.Declare(
                                ((Stmt.Declare) part).variable(),
                                null,
                                parts.get(last).origin()));
                joined = true;
            } else if (part instanceof Stmt.Group inner && !inner.origin().exact()) {
                joined |= gather(inner, parts);
            } else {
                parts.add(part);
            }
        }
        return joined;
    }

    private int lastOfType(List<Stmt> parts, Type type) {
        int position = parts.size() - 1;
        while (position >= 0
                && !(isTemporary(parts.get(position))
                        && ((Stmt.Declare) parts.get(position))
                                .variable()
                                .type()
                                .equals(type))) {
            position--;
        }
        return position;
    }
}
