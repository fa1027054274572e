package dev.atomport.internal.stage.conventions;

import dev.atomport.Convention;
import dev.atomport.Options;
import dev.atomport.Stage;
import dev.atomport.internal.analysis.SideEffects;
import dev.atomport.internal.source.StageProperty;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.builtins.SystemValue;
import java.util.Set;

/**
 * Makes up for what the two languages' pipelines define differently, on the way from a shader's language to the other.
 * Each adjustment removes its own inverse where it finds one, so that porting there and back adds nothing.
 */
public final class ApplyConventions {
    private ApplyConventions() {}

    /** Takes and gives a shader in the form that every shader has once read. */
    public static Shader run(Shader shader, Options options) {
        Set<Convention> conventions = options.conventions();
        Stage stage = shader.stage();
        Shader result = shader;
        if (stage == Stage.FRAGMENT && !conventions.contains(Convention.RAW_POSITION_W)) {
            result = new InvertPositionW().rewrite(result);
        }
        if (stage == Stage.VERTEX && conventions.contains(Convention.BASE_VERTEX_AND_INSTANCE)) {
            result = new RebaseIndices(shader.language(), options.target()).rewrite(result);
        }
        boolean flips = conventions.contains(Convention.FLIP_Y);
        boolean rescales = conventions.contains(Convention.CONVERT_DEPTH_RANGE);
        if ((flips || rescales)
                && StageProperty.FEEDS_RASTERIZER.holdsFor(stage)
                && new SideEffects(shader).of(shader.entry()).writtenOutputs.contains(SystemValue.POSITION)) {
            result = new AdjustPosition(result, flips, rescales).rewrite(result);
        }
        return result;
    }
}
