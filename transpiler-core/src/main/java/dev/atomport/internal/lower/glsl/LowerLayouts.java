package dev.atomport.internal.lower.glsl;

import dev.atomport.GlslTarget;
import dev.atomport.Options;
import dev.atomport.internal.source.Expansion;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.Constant;
import dev.atomport.internal.tree.Constants;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.StageMode;
import dev.atomport.internal.tree.Traits;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Prepares what stands in {@code layout(...)}: drops group sizes of 1, says how a compute shader that takes derivatives
 * groups its invocations, and reduces expressions to numbers where the target takes nothing else.
 *
 * <pre>{@code [numthreads(LANES, 1, 1)]   ->   layout(local_size_x = LANES) in;}</pre>
 */
final class LowerLayouts extends Rewriter {
    private final Shader shader;
    private final boolean takesExpressions;
    private final Map<Variable, Expr> specializationIds = new HashMap<>();

    private LowerLayouts(Shader shader, boolean takesExpressions) {
        super(Traits.MODES | Traits.RESOURCE);

        this.shader = shader;
        this.takesExpressions = takesExpressions;
        for (Decl.Global global : shader.all(Decl.Global.class)) {
            if (global.variable().storage() == Variable.Storage.SPECIALIZATION
                    && !global.attributes().isEmpty()) {
                specializationIds.put(
                        global.variable(),
                        global.attributes().get(0).arguments().get(0));
            }
        }
    }

    static Shader run(Shader shader, Options options) {
        boolean takesExpressions = options.target() == GlslTarget.VULKAN
                || (options.target() == GlslTarget.OPENGL
                        && options.glslVersion().orElse(0) >= 440);
        return new LowerLayouts(shader, takesExpressions).rewrite(shader);
    }

    @Override
    protected @Nullable Decl declaration(Decl declaration) {
        if (declaration instanceof Decl.Resource resource) {
            return new Decl.Resource(
                    resource.variable(), resource.binding().mapWritten(this::number), resource.origin());
        }
        if (!(declaration instanceof Decl.Modes settings)) {
            return declaration;
        }
        List<StageMode> modes = new ArrayList<>();
        for (StageMode mode : settings.modes()) {
            Expr value = mode.value() == null ? null : number(mode.value());
            int axis = StageMode.GROUP_SIZE.indexOf(mode.name());
            if (axis >= 0 && value != null && GlslExprs.mentions(value, node -> specializationId(node) != null)) {
                Expr id = specializationId(value);
                if (id == null) {
                    throw GlslPortProblem.GROUP_SIZE_NOT_CONSTANT.refuse(value.origin());
                }
                modes.add(new StageMode(
                        mode.name(), false, Exprs.integer(shader.groupSize().get(axis), mode.origin()), mode.origin()));
                modes.add(new StageMode(
                        mode.name() + "_id", false, number(id), mode.origin().derived()));
            } else if (axis <= 0
                    || !(value instanceof Expr.Literal size && size.value() == 1 && !isFromMacroCall(size.origin()))) {
                modes.add(new StageMode(mode.name(), mode.output(), value, mode.origin()));
            }
        }
        if (!modes.isEmpty() && modes.get(0).name().equals(StageMode.GROUP_SIZE.get(0))) {
            addDerivativeGroups(modes);
        }
        return new Decl.Modes(modes, settings.origin());
    }

    /** Whether a macro or its argument gives a number, which then may not be 1 tomorrow. */
    private static boolean isFromMacroCall(Origin number) {
        Expansion macro = number.first().expansion();
        return number.isWholeMacro() || (macro != null && macro.isArgument());
    }

    private @Nullable Expr specializationId(Expr expr) {
        return expr instanceof Expr.Ref ref ? specializationIds.get(ref.variable()) : null;
    }

    /** Shader Model 6.6 makes quads of consecutive invocations in a row, and of two by two in anything taller. */
    private void addDerivativeGroups(List<StageMode> modes) {
        Expr derivative = ExprFinder.reachedDerivative(shader);
        if (derivative != null) {
            List<Integer> size = shader.groupSize();
            boolean linear = size.get(1) == 1 && size.get(2) == 1;
            if (linear ? size.get(0) % 4 != 0 : size.get(0) % 2 != 0 || size.get(1) % 2 != 0) {
                throw GlslPortProblem.DERIVATIVE_GROUP_SIZE.refuse(derivative.origin());
            }
            String name = linear ? "derivative_group_linearNV" : "derivative_group_quadsNV";
            modes.add(new StageMode(name, false, null, derivative.origin().derived()));
        }
    }

    private Expr number(Expr written) {
        Expr value = Exprs.unconverted(written);
        boolean integer = value.type() instanceof Type.Scalar scalar
                && scalar.kind().isInteger()
                && scalar.kind().bits() == 32;
        boolean plain = takesExpressions
                ? !GlslExprs.mentions(value, node -> node instanceof Expr.Intrinsic)
                : value instanceof Expr.Literal && value.origin().parentheses() == null;
        Constant constant = integer && plain ? null : Constants.evaluate(Exprs.convert(written, Type.INT));
        return constant == null ? value : Exprs.integer((int) constant.scalar(), written.origin());
    }
}
