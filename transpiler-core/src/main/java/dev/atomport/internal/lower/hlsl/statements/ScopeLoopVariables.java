package dev.atomport.internal.lower.hlsl.statements;

import dev.atomport.internal.tree.Contract;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.Walker;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Before HLSL 2021 a loop's variable outlives the loop, and hides whatever else has its name. A loop where that could
 * matter gets braces.
 *
 * <pre>{@code
 * int i = 7; for (int i = 0; ...) {...} use(i);  =>  int i = 7; { for (int i = 0; ...) {...} } use(i);
 * }</pre>
 */
@Contract(accepts = Form.SPELLED, rejects = Form.SEQUENCE)
public final class ScopeLoopVariables extends Rewriter {
    /** The names in the current function of all but loop variables, and of the variables of the enclosing loops. */
    private final Set<String> names = new HashSet<>();

    public ScopeLoopVariables() {
        super(Form.LOOP);
    }

    @Override
    protected @Nullable Decl declaration(Decl declaration) {
        names.clear();
        new Walker() {
            private final Set<Variable> counters = new HashSet<>();

            @Override
            public void statement(Stmt stmt) {
                counters.addAll(declaredBy(stmt));
                super.statement(stmt);
            }

            @Override
            public void variable(Variable variable) {
                if (!counters.contains(variable)) {
                    names.add(variable.name());
                }
            }

            @Override
            public void expression(Expr expr) {
                if (expr instanceof Expr.Ref ref) {
                    variable(ref.variable());
                } else if (expr instanceof Expr.Member member && member.base() instanceof Expr.Contents) {
                    names.add(member.field().name());
                }
                super.expression(expr);
            }
        }.declaration(declaration);
        return super.declaration(declaration);
    }

    @Override
    protected Stmt statement(Stmt stmt) {
        List<String> added = new ArrayList<>();
        boolean hides = false;
        for (Variable counter : declaredBy(stmt)) {
            if (names.add(counter.name())) {
                added.add(counter.name());
            } else {
                hides = true;
            }
        }
        Stmt result = super.statement(stmt);
        added.forEach(names::remove);
        return hides ? new Stmt.Block(List.of(result), stmt.origin().derived()) : result;
    }

    private static List<Variable> declaredBy(Stmt stmt) {
        if (!(stmt instanceof Stmt.For loop) || loop.initialiser() == null) {
            return List.of();
        }
        return ShapeSwitchCases.declarations(List.of(loop.initialiser())).stream()
                .map(Stmt.Declare::variable)
                .toList();
    }
}
