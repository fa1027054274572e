package dev.atomport.internal.lower.hlsl.entry;

import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Qualifier;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Spellings;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.builtins.ExecutionMode;
import dev.atomport.internal.tree.builtins.SystemValue;
import dev.atomport.internal.tree.constants.Constants;
import dev.atomport.internal.tree.stages.StageIo;

/**
 * The arrays through which an HLSL mesh shader gives its vertices, primitives and indices.
 *
 * <pre>{@code
 * layout(triangles, max_vertices = 64, max_primitives = 126) out;
 * out vertices MSVertex meshVertices[64], out indices uint3 meshIndices[126]
 * }</pre>
 */
final class MeshInterface {
    private MeshInterface() {}

    /** How many vertices each primitive has. */
    static int corners(Shader shader) {
        for (ExecutionMode topology : ExecutionMode.MESH_TOPOLOGIES) {
            if (shader.mode(topology) != null) {
                return topology.vertices();
            }
        }
        throw StageProblem.MISSING_STAGE_LAYOUT.refuse(shader.entry().origin(), "points, lines or triangles");
    }

    /** Whether a stage variable or system value has a value for each primitive. */
    static boolean isPerPrimitive(Object what) {
        return what instanceof Variable variable
                ? variable.has(Qualifier.PER_PRIMITIVE)
                : what instanceof SystemValue value && value.isPerPrimitive();
    }

    /** The parameter with one of the qualifiers {@code vertices}, {@code primitives} and {@code indices}. */
    static Variable parameter(Shader shader, String qualifier, Type element, InterfaceNames names) {
        Expr most = EntryAttributes.required(
                shader, qualifier.equals("vertices") ? ExecutionMode.MAX_VERTICES : ExecutionMode.MAX_PRIMITIVES);
        int length = (int) Constants.integer(most).orElse(0);
        Type type = length > 0 ? new Type.Array(element, length, most) : new Type.Array(element, 1);
        return names.variable(
                        "mesh" + Spellings.capitalised(qualifier),
                        type,
                        Variable.Storage.OUT_PARAMETER,
                        shader.origin().derived())
                .withIo(StageIo.ofPrimitive(qualifier));
    }
}
