package dev.atomport.internal.lower.hlsl.textures;

import dev.atomport.internal.analysis.ValueFlows;
import dev.atomport.internal.lower.hlsl.PortNodes;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The resources and parameters that are passed for one another, and so must have one type in HLSL. */
final class HandleGroups extends ValueFlows {
    private final Map<Variable, List<Variable>> groups = new HashMap<>();

    HandleGroups(Shader shader) {
        super(Form.TEXTURE);
        shader(shader);
    }

    @Override
    protected void flows(Expr value, Variable into) {
        Variable argument = PortNodes.rootVariable(value);
        if (argument != null && into.storage().isParameter() && Types.isHandle(Types.innermost(into.type()))) {
            join(groupOf(into), groupOf(argument));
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
