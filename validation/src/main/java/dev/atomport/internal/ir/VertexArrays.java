package dev.atomport.internal.ir;

import dev.atomport.Stage;
import dev.atomport.internal.source.StageTable;
import dev.atomport.internal.tree.Qualifier;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.builtins.ExecutionMode;

/** The stage variables that have a value for each vertex of a primitive or patch, or for each vertex or primitive of a mesh. */
public final class VertexArrays {
    /** No shader is sure of the size of the patch that it is given, so each gets the largest. */
    public static final int PATCH_VERTICES = 32;

    private VertexArrays() {}

    private static boolean isArrayed(Stage stage, StageVariable each) {
        Variable variable = each.variable();
        return StageTable.isArrayed(stage, each.output())
                && (variable == null
                        ? each.system() != null
                                && (stage == Stage.MESH || each.system().isPerVertex())
                        : !variable.has(Qualifier.PATCH) && variable.type() instanceof Type.Array);
    }

    /** A variable with the type that it has for one vertex. */
    public static StageVariable ofOneVertex(Stage stage, StageVariable each) {
        Variable variable = each.variable();
        return variable != null && isArrayed(stage, each)
                ? new StageVariable(
                        each.name(), ((Type.Array) variable.type()).element(), each.output(), variable, null)
                : each;
    }

    /** How many such values one primitive, patch or mesh has. A geometry shader's outputs have one for each vertex that it may emit. */
    public static int length(IrShader shader, StageVariable each) {
        if (shader.stage() == Stage.GEOMETRY && each.output()) {
            return shader.number(ExecutionMode.MAX_VERTICES);
        } else if (!isArrayed(shader.stage(), each)) {
            return 1;
        } else if (shader.stage() == Stage.MESH) {
            return shader.number(
                    MeshValues.isPerPrimitive(each) ? ExecutionMode.MAX_PRIMITIVES : ExecutionMode.MAX_VERTICES);
        } else if (shader.stage() == Stage.GEOMETRY) {
            return shader.modes().stream()
                    .filter(mode -> !mode.output())
                    .mapToInt(mode -> mode.kind().vertices())
                    .reduce(1, Math::max);
        }
        return each.output() ? shader.number(ExecutionMode.VERTICES) : PATCH_VERTICES;
    }
}
