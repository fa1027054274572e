package dev.atomport.internal.lower.hlsl.textures;

import dev.atomport.internal.lower.hlsl.PortNodes;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The resources and parameters that are passed for one another, and so must have one type in HLSL. */
final class HandleGroups {
    private final Map<Variable, List<Variable>> groups = new HashMap<>();

    /** Joins the handles that a call passes with the parameters that take them. */
    void join(Expr.Call call) {
        for (int i = 0; i < call.arguments().size(); i++) {
            Variable parameter = call.function().parameters().get(i);
            Variable argument = PortNodes.rootVariable(call.arguments().get(i));
            if (argument != null && Types.isHandle(Types.innermost(parameter.type()))) {
                join(groupOf(parameter), groupOf(argument));
            }
        }
    }

    private void join(List<Variable> one, List<Variable> other) {
        if (one.size() < other.size()) {
            join(other, one);
        } else if (!one.get(0).equals(other.get(0))) {
            one.addAll(other);
            for (Variable member : other) {
                groups.put(member, one);
            }
        }
    }

    /** A handle's group, itself included. */
    List<Variable> groupOf(Variable handle) {
        return groups.computeIfAbsent(handle, unused -> new ArrayList<>(List.of(handle)));
    }
}
