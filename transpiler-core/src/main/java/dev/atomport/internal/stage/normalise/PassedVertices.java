package dev.atomport.internal.stage.normalise;

import dev.atomport.internal.analysis.SideEffects;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.Walker;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Finds the parameters of ordinary functions that are only ever given the entry's own patch or primitive. In GLSL such a
 * function reads the inputs itself, which spares copying every vertex into an array for it.
 */
final class PassedVertices extends Walker {
    private final Map<Variable, List<Expr>> arguments = new LinkedHashMap<>();

    private PassedVertices() {}

    /** Those parameters, with the varying that each is given. */
    static Map<Variable, Varying> find(Shader shader, List<Phase> phases) {
        Map<Variable, Varying> known = new HashMap<>();
        SideEffects sideEffects = new SideEffects(shader);
        for (Phase phase : phases) {
            phase.inputs.forEach((parameter, varying) -> {
                if (varying instanceof Varying.Vertices
                        && !sideEffects.of(phase.function.symbol()).written.contains(parameter)) {
                    known.put(parameter, varying);
                }
            });
        }
        Map<Variable, Varying> passed = new HashMap<>();
        if (known.isEmpty()) {
            return passed;
        }
        PassedVertices calls = new PassedVertices();
        calls.shader(shader);
        for (Decl.Function function : shader.all(Decl.Function.class)) {
            calls.arguments.keySet().removeAll(sideEffects.of(function.symbol()).written);
        }
        for (boolean grew = true; grew; ) {
            grew = false;
            for (Map.Entry<Variable, List<Expr>> parameter : calls.arguments.entrySet()) {
                Varying varying = commonVarying(parameter.getValue(), known);
                if (varying != null && known.putIfAbsent(parameter.getKey(), varying) == null) {
                    passed.put(parameter.getKey(), varying);
                    grew = true;
                }
            }
        }
        return passed;
    }

    private static @Nullable Varying commonVarying(List<Expr> arguments, Map<Variable, Varying> known) {
        Varying common = null;
        for (Expr argument : arguments) {
            Varying varying = argument instanceof Expr.Ref ref ? known.get(ref.variable()) : null;
            if (varying == null || (common != null && !common.equals(varying))) {
                return null;
            }
            common = varying;
        }
        return common;
    }

    @Override
    public void expression(Expr expr) {
        if (expr instanceof Expr.Call call) {
            for (int i = 0; i < call.arguments().size(); i++) {
                Variable parameter = call.function().parameters().get(i);
                if (!parameter.storage().writesBack()) {
                    arguments
                            .computeIfAbsent(parameter, unused -> new ArrayList<>())
                            .add(call.arguments().get(i));
                }
            }
        }
        super.expression(expr);
    }
}
