package dev.atomport.internal.lower.hlsl.entry;

import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.builtins.SystemValue;
import java.util.List;
import java.util.Map;

/** Warns of the inputs and outputs that GLSL allows and DXIL's validator does not. */
final class SignatureLimits {
    private static final int DISTANCES = 8;

    private SignatureLimits() {}

    static void check(Shader shader, StageUses uses, Diagnostics diagnostics) {
        for (Decl.Global global : shader.all(Decl.Global.class)) {
            Variable variable = global.variable();
            if (Varyings.isVarying(variable)
                    && Types.kind(Types.innermost(variable.type())).bits() == Long.SIZE) {
                diagnostics.report(
                        StageProblem.BEYOND_DIRECT3D,
                        variable.origin(),
                        "no 64-bit input or output",
                        "pass '" + variable.name() + "' as pairs of 32-bit integers");
            }
        }
        for (Map<SystemValue, Expr.SystemRef> used : List.of(uses.inputs, uses.outputs)) {
            Expr clip = used.get(SystemValue.CLIP_DISTANCE);
            Expr cull = used.get(SystemValue.CULL_DISTANCE);
            if (clip != null
                    && cull != null
                    && Types.components(clip.type()) + Types.components(cull.type()) > DISTANCES) {
                diagnostics.report(
                        StageProblem.BEYOND_DIRECT3D,
                        cull.origin(),
                        "at most " + DISTANCES + " clip and cull distances together",
                        "declare fewer");
            }
        }
    }
}
