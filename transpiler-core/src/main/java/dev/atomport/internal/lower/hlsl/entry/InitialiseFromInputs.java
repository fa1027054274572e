package dev.atomport.internal.lower.hlsl.entry;

import dev.atomport.internal.analysis.Effects;
import dev.atomport.internal.analysis.SideEffects;
import dev.atomport.internal.lower.DeferInitialisers;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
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
        SideEffects sideEffects = new SideEffects(shader);
        Set<Variable> deferred = new HashSet<>();
        for (Decl.Global global : shader.all(Decl.Global.class)) {
            Expr value = global.initialiser();
            if (value != null && global.variable().constant() == null && mustWait(sideEffects.of(value), deferred)) {
                deferred.add(global.variable());
            }
        }
        return DeferInitialisers.of(shader, deferred);
    }

    private static boolean mustWait(Effects effects, Set<Variable> deferred) {
        boolean waits = !effects.inputs.isEmpty() || !effects.outputs.isEmpty();
        for (Variable variable : effects.mentioned) {
            waits |= Varyings.isVarying(variable)
                    || variable.isPayload()
                    || deferred.contains(variable)
                    || (!deferred.isEmpty() && !variable.has(Qualifier.CONST));
        }
        return waits;
    }
}
