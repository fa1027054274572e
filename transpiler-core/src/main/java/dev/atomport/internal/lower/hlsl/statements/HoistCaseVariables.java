package dev.atomport.internal.lower.hlsl.statements;

import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.Walker;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * HLSL may not jump past an initialiser, so a variable that one case declares and a later one uses is declared before
 * the switch.
 *
 * <pre>{@code
 * switch (k) { case 0: int n = 1; case 1: n = 2; }  =>  int n; switch (k) { case 0: n = 1; case 1: n = 2; }
 * }</pre>
 */
public final class HoistCaseVariables extends Rewriter {
    private final Set<Variable> hoisted = new HashSet<>();

    public HoistCaseVariables() {
        super(Form.SWITCH, Form.LOCAL);
    }

    @Override
    protected Stmt statement(Stmt stmt) {
        if (stmt instanceof Stmt.Declare declare && hoisted.contains(declare.variable())) {
            Expr value = declare.initialiser();
            if (value == null) {
                return new Stmt.Group(List.of(), declare.origin());
            }
            Expr target = Exprs.ref(variable(declare.variable()), declare.origin());
            return new Stmt.Evaluate(
                    new Expr.Assign(
                            null, target, expression(value), value.origin().derived()),
                    declare.origin());
        } else if (!(stmt instanceof Stmt.Switch)) {
            return super.statement(stmt);
        }
        List<Stmt> statements = new ArrayList<>();
        for (Stmt.Declare declare : sharedByCases((Stmt.Switch) stmt)) {
            Variable variable = declare.variable();
            Origin origin = declare.origin().derived();
            hoisted.add(variable);
            // A constant has its value in every case, whichever was jumped to.
            statements.add(
                    variable.constant() != null
                            ? new Stmt.Declare(variable, declare.initialiser(), origin)
                            : new Stmt.Declare(remember(variable, variable.mutable()), null, origin));
        }
        if (statements.isEmpty()) {
            return super.statement(stmt);
        }
        statements.add(super.statement(stmt));
        return new Stmt.Group(statements, stmt.origin().derived());
    }

    @Override
    protected List<Stmt> statements(List<Stmt> statements) {
        List<Stmt> result = new ArrayList<>(statements);
        result.replaceAll(stmt -> stmt instanceof Stmt.Declare declare
                        && declare.variable().constant() != null
                        && hoisted.contains(declare.variable())
                ? new Stmt.Group(List.of(), stmt.origin())
                : stmt);
        return super.statements(result);
    }

    private static List<Stmt.Declare> sharedByCases(Stmt.Switch choice) {
        Map<Variable, Stmt.Declare> earlier = new LinkedHashMap<>();
        Set<Variable> shared = new HashSet<>();
        Walker mentions = new Walker() {
            @Override
            public void expression(Expr expr) {
                if (expr instanceof Expr.Ref ref && earlier.containsKey(ref.variable())) {
                    shared.add(ref.variable());
                }
                super.expression(expr);
            }
        };
        for (Stmt.Case branch : choice.cases()) {
            if (!earlier.isEmpty()) {
                branch.statements().forEach(mentions::statement);
            }
            for (Stmt.Declare declare : ShapeSwitchCases.declarations(branch.statements())) {
                earlier.put(declare.variable(), declare);
            }
        }
        // A shared constant's initialiser may mention the constants before it.
        boolean constants = shared.stream().anyMatch(variable -> variable.constant() != null);
        earlier.keySet()
                .removeIf(variable -> !shared.contains(variable) && !(constants && variable.constant() != null));
        return List.copyOf(earlier.values());
    }
}
