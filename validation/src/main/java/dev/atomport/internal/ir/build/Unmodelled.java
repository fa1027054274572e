package dev.atomport.internal.ir.build;

import dev.atomport.internal.ir.IrProblem;
import dev.atomport.internal.source.StageProperty;
import dev.atomport.internal.source.StageTable;
import dev.atomport.internal.tree.Shader;

/** Refuses a shader that has what the IR has no instruction for, so that nothing is run or proved of it. */
final class Unmodelled {
    private Unmodelled() {}

    static void refuse(Shader shader) {
        if (StageProperty.RAY_PIPELINE.holdsFor(shader.stage())) {
            throw IrProblem.NOT_EMULATED.refuse(shader.origin(), "a " + StageTable.name(shader.stage()) + " shader");
        }
    }
}
