package dev.atomport.internal.lower.hlsl.entry;

import dev.atomport.Stage;
import dev.atomport.internal.source.StageTable;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Qualifier;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.builtins.SystemValue;
import dev.atomport.internal.tree.stages.StageIo;

/** Questions about stage variables. */
final class Varyings {
    private Varyings() {}

    static boolean isVarying(Variable variable) {
        return variable.storage() == Variable.Storage.STAGE_INPUT || isOutput(variable);
    }

    static boolean isOutput(Variable variable) {
        return variable.storage() == Variable.Storage.STAGE_OUTPUT;
    }

    /** Whether its outermost dimension counts vertices. */
    static boolean isPerVertex(Variable variable, Stage stage) {
        return (StageTable.isArrayed(stage, isOutput(variable)) || variable.has(Qualifier.PER_VERTEX))
                && isVarying(variable)
                && !variable.has(Qualifier.PATCH)
                && variable.type() instanceof Type.Array;
    }

    /** Its type at one vertex. */
    static Type valueType(Variable variable, Stage stage) {
        return isPerVertex(variable, stage) ? ((Type.Array) variable.type()).element() : variable.type();
    }

    /** Whether a stage variable's struct is an interface block, which has no declaration of its own. */
    static boolean isBlock(StructType struct, Shader shader) {
        for (Decl declaration : shader.declarations()) {
            if (struct.equals(declaration.symbol())) {
                return false;
            }
        }
        return true;
    }

    static StageIo io(Variable variable) {
        return variable.io() == null ? StageIo.ofLocation(-1) : variable.io();
    }

    static boolean isDistance(SystemValue value) {
        return value == SystemValue.CLIP_DISTANCE || value == SystemValue.CULL_DISTANCE;
    }

    static boolean isTessLevel(SystemValue value) {
        return value == SystemValue.TESS_LEVEL_OUTER || value == SystemValue.TESS_LEVEL_INNER;
    }
}
