package dev.atomport.internal.lower.hlsl.entry;

import dev.atomport.internal.analysis.Touches;
import dev.atomport.internal.lower.DeferInitialisers;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Qualifier;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Variable;
import java.util.HashSet;
import java.util.Set;

/**
 * HLSL initialises its statics before the entry point has its inputs, so an initialiser that reads one becomes an assignment
 * at the start of the entry. So does every later one that is not constant, which keeps their order.
 *
 * <pre>{@code
 * uint lane = gl_LocalInvocationIndex;  =>  static uint lane; void main(...) { lane = localInvocationIndex; ... }
 * }</pre>
 */
final class InitialiseFromInputs {
    private InitialiseFromInputs() {}

    static Shader run(Shader shader) {
        if (!shader.needs(Form.PRIVATE)) {
            return shader;
        }
        Touches touches = new Touches(shader);
        Set<Variable> deferred = new HashSet<>();
        for (Decl.Global global : shader.all(Decl.Global.class)) {
            Expr value = global.initialiser();
            if (value != null
                    && global.variable().constant() == null
                    && mustWait(touches.of(Exprs.evaluate(value)), deferred)) {
                deferred.add(global.variable());
            }
        }
        return DeferInitialisers.of(shader, deferred);
    }

    private static boolean mustWait(Touches.Touched touched, Set<Variable> deferred) {
        boolean waits = !touched.inputs.isEmpty() || !touched.outputs.isEmpty();
        for (Variable variable : touched.mentioned) {
            waits |= Varyings.isVarying(variable)
                    || deferred.contains(variable)
                    || (!deferred.isEmpty() && !variable.has(Qualifier.CONST));
        }
        return waits;
    }
}
