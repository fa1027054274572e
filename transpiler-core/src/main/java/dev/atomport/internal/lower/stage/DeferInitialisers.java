package dev.atomport.internal.lower.stage;

import dev.atomport.internal.check.entry.Touches;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Qualifier;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.Variable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * HLSL initialises its statics before the entry point has its inputs, so {@code uint lane = gl_LocalInvocationIndex;}
 * at global scope becomes an assignment at the start of the entry. So does every later initialiser that is not constant,
 * which keeps their order.
 */
final class DeferInitialisers extends Rewriter {
    private final Set<Variable> deferred;
    private final List<Stmt> assignments = new ArrayList<>();

    private DeferInitialisers(Set<Variable> deferred) {
        this.deferred = deferred;
    }

    static Shader run(Shader shader) {
        Touches touches = new Touches(shader);
        Set<Variable> deferred = new HashSet<>();
        for (Decl.Global global : shader.all(Decl.Global.class)) {
            Expr value = global.initialiser();
            if (value != null && global.variable().constant() == null) {
                Touches.Touched touched = touches.of(Exprs.evaluate(value));
                boolean staged = !touched.inputs.isEmpty() || !touched.outputs.isEmpty();
                for (Variable variable : touched.mentioned) {
                    staged |= Varyings.isVarying(variable) || (!deferred.isEmpty() && !variable.has(Qualifier.CONST));
                    staged |= deferred.contains(variable);
                }
                if (staged) {
                    deferred.add(global.variable());
                }
            }
        }
        if (deferred.isEmpty()) {
            return shader;
        }
        DeferInitialisers deferrer = new DeferInitialisers(deferred);
        Shader result = deferrer.rewrite(shader);
        List<Decl> declarations = new ArrayList<>();
        for (Decl declaration : result.declarations()) {
            if (declaration instanceof Decl.Function entry
                    && entry.routine().equals(result.entry())
                    && entry.body() != null) {
                deferrer.assignments.addAll(entry.body().statements());
                Stmt.Block body =
                        new Stmt.Block(deferrer.assignments, entry.body().origin());
                declarations.add(new Decl.Function(entry.attributes(), entry.routine(), body, entry.origin()));
            } else {
                declarations.add(declaration);
            }
        }
        return result.withDeclarations(declarations);
    }

    @Override
    protected @Nullable Decl declaration(Decl declaration) {
        if (declaration instanceof Decl.Global global
                && global.initialiser() != null
                && deferred.contains(global.variable())) {
            Variable variable = variable(global.variable());
            assignments.add(Exprs.assign(
                    Exprs.ref(variable, global.origin()), expression(global.initialiser()), global.origin()));
            return new Decl.Global(global.attributes(), variable, null, global.origin());
        }
        return super.declaration(declaration);
    }

    @Override
    protected Variable changeVariable(Variable variable) {
        return deferred.contains(variable) ? super.changeVariable(variable).mutable() : super.changeVariable(variable);
    }
}
