package dev.atomport.internal.lower;

import dev.atomport.internal.analysis.SideEffects;
import dev.atomport.internal.analysis.Uses;
import dev.atomport.internal.tree.Contract;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.Variable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Moves a global's initialiser to the start of the entry point if it holds statements, and with it every later one that
 * could tell the difference.
 *
 * <pre>
 * uint ticket = {...};   becomes   uint ticket; void main() { ticket = {...}; }
 * </pre>
 */
@Contract(accepts = {Form.SPELLED, Form.LINEAR_ALGEBRA})
public final class DeferInitialisers extends Rewriter {
    private final Shader shader;
    private final Set<Variable> deferred = new HashSet<>();
    private final List<Stmt> assignments = new ArrayList<>();

    private DeferInitialisers(Shader shader) {
        this.shader = shader;
    }

    static Shader run(Shader shader) {
        boolean any = false;
        for (Decl declaration : shader.declarations()) {
            any |= declaration instanceof Decl.Global global && ExpressionLifter.holdsSequence(global.initialiser());
        }
        if (!any) {
            return shader;
        }
        DeferInitialisers pass = new DeferInitialisers(shader);
        SideEffects sideEffects = new SideEffects(shader);
        Uses uses = new Uses(shader);
        for (Decl.Global global : shader.all(Decl.Global.class)) {
            Expr value = global.initialiser();
            if (value != null
                    && (ExpressionLifter.holdsSequence(value) || pass.follows(global, value, sideEffects, uses))) {
                pass.defer(global.variable(), value);
            }
        }
        return pass.deferred.isEmpty() ? shader : pass.rewrite(shader);
    }

    /** Moves the initialisers of just these globals. */
    public static Shader of(Shader shader, Set<Variable> globals) {
        DeferInitialisers pass = new DeferInitialisers(shader);
        for (Decl.Global global : shader.all(Decl.Global.class)) {
            if (global.initialiser() != null && globals.contains(global.variable())) {
                pass.defer(global.variable(), global.initialiser());
            }
        }
        return pass.deferred.isEmpty() ? shader : pass.rewrite(shader);
    }

    private void defer(Variable global, Expr value) {
        shader.requireEntry("a global whose initialiser takes statements", value.origin());
        deferred.add(global);
        assignments.add(Exprs.assign(Exprs.ref(global, value.origin()), value, value.origin()));
    }

    private boolean follows(Decl.Global global, Expr value, SideEffects sideEffects, Uses uses) {
        return !deferred.isEmpty()
                && (!sideEffects.of(value).isEmpty()
                        || !Collections.disjoint(
                                deferred,
                                uses.reachableFrom(uses.mentionedBy(global)).keySet()));
    }

    @Override
    protected Variable changeVariable(Variable variable) {
        return deferred.contains(variable) ? variable.mutable() : super.changeVariable(variable);
    }

    @Override
    protected @Nullable Decl declaration(Decl declaration) {
        if (declaration instanceof Decl.Global global && deferred.contains(global.variable())) {
            return new Decl.Global(global.attributes(), variable(global.variable()), null, global.origin());
        } else if (declaration instanceof Decl.Function function
                && shader.isEntry(function.symbol())
                && function.body() != null) {
            return super.declaration(function.beginningWith(assignments));
        }
        return super.declaration(declaration);
    }
}
