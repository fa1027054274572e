package dev.atomport.internal.lower.hlsl.entry;

import dev.atomport.Stage;
import dev.atomport.internal.analysis.SideEffects;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.stage.normalise.KeepSampleRate;
import dev.atomport.internal.tree.Contract;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Qualifier;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.builtins.Builtin;
import dev.atomport.internal.tree.builtins.SystemValue;
import java.util.List;
import java.util.Set;

/**
 * Keeps a fragment shader that runs for each sample doing so. Its {@code gl_FragCoord} is then the sample's position, which
 * HLSL's is if it is declared with {@code sample}; that also gives the position within the pixel.
 *
 * <p>{@code gl_SamplePosition} becomes {@code frac(position.xy)}, with {@code sample float4 position : SV_Position}.
 */
@Contract(accepts = Form.SPELLED)
final class SampleRate extends Rewriter {
    private SampleRate() {
        super(Form.SYSTEM_VALUE);
    }

    static boolean isPerSample(Shader shader) {
        if (shader.stage() != Stage.FRAGMENT) {
            return false;
        }
        Set<SystemValue> read = new SideEffects(shader).of(shader.entry()).inputs;
        return read.contains(SystemValue.SAMPLE_ID)
                || read.contains(SystemValue.SAMPLE_POSITION)
                || hasInput(shader, Set.of(Qualifier.SAMPLE));
    }

    /** For a shader that runs for each sample, and whose blocks are flattened. */
    static Shader run(Shader source, Diagnostics diagnostics) {
        Shader shader = new SampleRate().rewrite(source);
        Set<SystemValue> read = new SideEffects(shader).of(shader.entry()).inputs;
        if (read.contains(SystemValue.SAMPLE_MASK)) {
            diagnostics.report(StageProblem.COVERAGE_OF_PIXEL, shader.entry().origin());
        }
        // HLSL cannot have 'sample' on an input that is not interpolated.
        boolean shown = read.contains(SystemValue.SAMPLE_ID) || read.contains(SystemValue.FRAG_COORD);
        return !shown && hasInput(shader, Set.of(Qualifier.SAMPLE, Qualifier.FLAT))
                ? KeepSampleRate.readingSampleId(shader)
                : shader;
    }

    private static boolean hasInput(Shader shader, Set<Qualifier> qualifiers) {
        for (Decl.Global global : shader.all(Decl.Global.class)) {
            Variable variable = global.variable();
            if (variable.storage() == Variable.Storage.STAGE_INPUT
                    && variable.qualifiers().containsAll(qualifiers)) {
                return true;
            }
        }
        return false;
    }

    @Override
    protected Expr expression(Expr expr) {
        if (!(expr instanceof Expr.SystemRef system && system.value() == SystemValue.SAMPLE_POSITION)) {
            return super.expression(expr);
        }
        SystemValue value = SystemValue.FRAG_COORD;
        Expr position = new Expr.SystemRef(
                value, false, null, value.type(), expr.origin().derived());
        return new Expr.Intrinsic(Builtin.FRACT, List.of(Exprs.components(position, 0, 2)), expr.type(), expr.origin());
    }
}
