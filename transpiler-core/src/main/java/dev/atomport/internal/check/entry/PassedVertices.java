package dev.atomport.internal.check.entry;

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

    /** Those parameters, with the wire that each is given. */
    static Map<Variable, Wire> find(Shader shader, List<Phase> phases) {
        Map<Variable, Wire> known = new HashMap<>();
        Touches touches = new Touches(shader);
        for (Phase phase : phases) {
            phase.inputs.forEach((parameter, wire) -> {
                if (wire instanceof Wire.Vertices
                        && !touches.of(phase.function.routine()).written.contains(parameter)) {
                    known.put(parameter, wire);
                }
            });
        }
        Map<Variable, Wire> passed = new HashMap<>();
        if (known.isEmpty()) {
            return passed;
        }
        PassedVertices calls = new PassedVertices();
        calls.shader(shader);
        for (Decl.Function function : shader.all(Decl.Function.class)) {
            calls.arguments.keySet().removeAll(touches.of(function.routine()).written);
        }
        for (boolean grew = true; grew; ) {
            grew = false;
            for (Map.Entry<Variable, List<Expr>> parameter : calls.arguments.entrySet()) {
                Wire wire = commonWire(parameter.getValue(), known);
                if (wire != null && known.putIfAbsent(parameter.getKey(), wire) == null) {
                    passed.put(parameter.getKey(), wire);
                    grew = true;
                }
            }
        }
        return passed;
    }

    private static @Nullable Wire commonWire(List<Expr> arguments, Map<Variable, Wire> known) {
        Wire common = null;
        for (Expr argument : arguments) {
            Wire wire = argument instanceof Expr.Ref ref ? known.get(ref.variable()) : null;
            if (wire == null || (common != null && !common.equals(wire))) {
                return null;
            }
            common = wire;
        }
        return common;
    }

    @Override
    public void expression(Expr expr) {
        if (expr instanceof Expr.Call call) {
            for (int i = 0; i < call.arguments().size(); i++) {
                Variable parameter = call.routine().parameters().get(i);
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
