package dev.atomport.internal.lower.glsl.targets;

import dev.atomport.GlslTarget;
import dev.atomport.Options;
import dev.atomport.Stage;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.lower.glsl.GlslExprs;
import dev.atomport.internal.lower.glsl.GlslPortProblem;
import dev.atomport.internal.source.Expansion;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.builtins.ExecutionMode;
import dev.atomport.internal.tree.constants.Constant;
import dev.atomport.internal.tree.constants.Constants;
import dev.atomport.internal.tree.stages.StageMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Prepares what stands in {@code layout(...)}: drops group sizes of 1, spells how a compute shader
 * groups its invocations into quads, and reduces expressions to numbers where the target takes nothing else.
 *
 * <pre>{@code [numthreads(LANES, 1, 1)]   ->   layout(local_size_x = LANES) in;}</pre>
 */
public final class LowerLayouts extends Rewriter {
    private final Shader shader;
    private final boolean takesExpressions;
    private final GlslTarget target;
    private final Diagnostics diagnostics;
    private final Map<Variable, Expr> specializationIds = new HashMap<>();

    private LowerLayouts(Shader shader, Options options, Diagnostics diagnostics) {
        super(Form.MODES, Form.RESOURCE);

        this.shader = shader;
        this.diagnostics = diagnostics;
        target = options.target();
        takesExpressions = target == GlslTarget.VULKAN
                || (target == GlslTarget.OPENGL && options.glslVersion().orElse(0) >= 440);
        for (Decl.Global global : shader.all(Decl.Global.class)) {
            if (global.variable().storage() == Variable.Storage.SPECIALIZATION
                    && !global.attributes().isEmpty()) {
                specializationIds.put(
                        global.variable(),
                        global.attributes().get(0).arguments().get(0));
            }
        }
    }

    public static Shader run(Shader shader, Options options, Diagnostics diagnostics) {
        LowerLayouts pass = new LowerLayouts(shader, options, diagnostics);
        if (!shader.hasEntry() && shader.stage() == Stage.COMPUTE) {
            pass.requireQuadsForDerivatives();
        }
        return pass.rewrite(shader);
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
            int axis = ExecutionMode.GROUP_SIZE.indexOf(mode.kind());
            if (ExecutionMode.DERIVATIVE_GROUPS.contains(mode.kind())) {
                reportQuads(mode);
                modes.add(mode);
            } else if (mode.kind() == ExecutionMode.HELPERS_IN_WAVES) {
                diagnostics.report(GlslPortProblem.HELPER_LANES_OPTIONAL, mode.origin());
            } else if (axis >= 0
                    && value != null
                    && GlslExprs.mentions(value, node -> specializationId(node) != null)) {
                Expr id = specializationId(value);
                if (id == null) {
                    throw GlslPortProblem.GROUP_SIZE_NOT_CONSTANT.refuse(value.origin());
                }
                modes.add(mode.withValue(Exprs.integer(shader.groupSize().get(axis), mode.origin())));
                modes.add(new StageMode(
                        ExecutionMode.GROUP_SIZE_IDS.get(axis),
                        false,
                        number(id),
                        mode.origin().derived()));
            } else if (axis <= 0
                    || !(value instanceof Expr.Literal size && size.value() == 1 && !isFromMacroCall(size.origin()))) {
                modes.add(mode.withValue(value));
            }
        }
        if (!modes.isEmpty() && modes.get(0).kind() == ExecutionMode.LOCAL_SIZE_X) {
            requireQuadsForDerivatives();
        }
        return modes.isEmpty() ? null : new Decl.Modes(modes, settings.origin());
    }

    /** Whether a macro or its argument gives a number, which then may not be 1 tomorrow. */
    private static boolean isFromMacroCall(Origin number) {
        Expansion macro = number.first().expansion();
        return number.isWholeMacro() || (macro != null && macro.isArgument());
    }

    private @Nullable Expr specializationId(Expr expr) {
        return expr instanceof Expr.Ref ref ? specializationIds.get(ref.variable()) : null;
    }

    private void reportQuads(StageMode mode) {
        boolean linear = mode.kind() == ExecutionMode.DERIVATIVE_GROUP_LINEAR;
        String feature = linear ? "computeDerivativeGroupLinear" : "computeDerivativeGroupQuads";
        diagnostics.report(
                GlslPortProblem.QUADS_IN_COMPUTE,
                mode.origin(),
                target == GlslTarget.VULKAN ? "the device feature " + feature : "GL_NV_compute_shader_derivatives");
    }

    private void requireQuadsForDerivatives() {

        Expr derivative = shader.groupsDerivatives() ? null : GlslExprs.reachedDerivative(shader);
        if (derivative != null) {
            shader.requireEntry("a derivative in a compute shader", derivative.origin());
            throw GlslPortProblem.DERIVATIVE_GROUP_SIZE.refuse(derivative.origin());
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
