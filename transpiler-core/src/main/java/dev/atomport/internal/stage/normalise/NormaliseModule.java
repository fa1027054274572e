package dev.atomport.internal.stage.normalise;

import dev.atomport.Language;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.stage.payloads.ConnectPayloads;
import dev.atomport.internal.tree.BufferType;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.TextureType;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.builtins.Feature;
import dev.atomport.internal.tree.builtins.PipelineOp;
import dev.atomport.internal.tree.builtins.SystemValue;
import dev.atomport.internal.tree.resources.Access;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What {@link NormaliseEntry} is to a module without an entry point. It forgets semantics, and refuses whatever the other
 * language can only say in an entry point's parameters, attributes or body.
 *
 * <p>{@code uint cell() { return gl_LocalInvocationIndex; }} becomes a {@link Decl.Refused}.
 */
public final class NormaliseModule extends Rewriter {
    /** The built-in variables that any HLSL function can get at. */
    private static final Set<SystemValue> EVERYWHERE = EnumSet.of(
            SystemValue.NUM_WORK_GROUPS,
            SystemValue.HELPER_INVOCATION,
            SystemValue.SUBGROUP_SIZE,
            SystemValue.SUBGROUP_INVOCATION_ID,
            SystemValue.SUBGROUP_EQ_MASK,
            SystemValue.SUBGROUP_GE_MASK,
            SystemValue.SUBGROUP_GT_MASK,
            SystemValue.SUBGROUP_LE_MASK,
            SystemValue.SUBGROUP_LT_MASK);

    private final Shader module;

    private NormaliseModule(Shader module) {
        this.module = module;
    }

    public static Shader run(Shader module, Diagnostics diagnostics) {
        Shader plain = module.language() == Language.HLSL
                ? RefuseSubpassInputs.run(ForgetSemantics.run(ConnectPayloads.run(module, diagnostics)))
                : module;
        return new NormaliseModule(plain).rewrite(plain);
    }

    @Override
    protected @Nullable Decl declaration(Decl declaration) {
        if (declaration instanceof Decl.Modes) {
            module.requireEntry("a stage's layout", declaration.origin());
        } else if (declaration instanceof Decl.Global global) {
            Variable variable = global.variable();
            if (variable.storage() == Variable.Storage.STAGE_INPUT
                    || variable.storage() == Variable.Storage.STAGE_OUTPUT) {
                module.requireEntry("the varying '" + variable.name() + "'", variable.origin());
            } else if (variable.isIncomingPayload(module.stage())) {
                module.requireEntry("the payload '" + variable.name() + "'", variable.origin());
            } else if (variable.origin().first().is("gl_WorkGroupSize")) {
                module.requireEntry("gl_WorkGroupSize", variable.origin());
            }
        } else if (declaration instanceof Decl.Function function) {
            for (Variable parameter : function.symbol().parameters()) {
                if (parameter.type() instanceof Type.Patch || parameter.type() instanceof Type.Stream) {
                    module.requireEntry("a patch or a stream", parameter.origin());
                }
            }
        }
        return super.declaration(declaration);
    }

    @Override
    protected Expr expression(Expr expr) {
        Feature feature = expr instanceof Expr.Intrinsic call ? call.builtin().feature() : null;
        if ((expr instanceof Expr.SystemRef system && !EVERYWHERE.contains(system.value()))
                || (module.language() == Language.GLSL
                        && expr instanceof Expr.PipelineCall step
                        && step.op() == PipelineOp.DISPATCH_MESH)
                || feature == Feature.GEOMETRY
                || feature == Feature.INTERLOCK) {
            module.requireEntry(expr.origin().first().text(), expr.origin());
        } else if ((expr.type() instanceof BufferType buffer && buffer.access() == Access.RASTERIZER_ORDERED)
                || (expr.type() instanceof TextureType image && image.access() == Access.RASTERIZER_ORDERED)) {
            module.requireEntry("an access to a rasterizer-ordered view", expr.origin());
        }
        return super.expression(expr);
    }
}
