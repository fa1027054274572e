package dev.atomport.internal.check.glsl.builtins;

import dev.atomport.Language;
import dev.atomport.internal.check.glsl.GlslCheckProblem;
import dev.atomport.internal.check.glsl.GlslContext;
import dev.atomport.internal.check.glsl.expressions.GlslCall;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.source.StageProperty;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.builtins.Builtin;
import dev.atomport.internal.tree.builtins.PipelineOp;
import dev.atomport.internal.tree.builtins.RayConstant;
import dev.atomport.internal.tree.constants.Constants;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The functions, variables and constants of GL_EXT_ray_query and GL_EXT_ray_tracing, and the functions of GL_EXT_mesh_shader. */
public final class GlslPipeline {
    private GlslPipeline() {}

    /** The constant or variable of this name, or null. Other stages have a {@code gl_PrimitiveID} and a {@code gl_InstanceID} too. */
    public static @Nullable Expr named(GlslContext context, String name, Origin origin) {
        boolean transposed = name.endsWith("3x4EXT");
        PipelineOp op = PipelineOp.inGlsl(transposed ? name.replace("3x4", "") : name);
        if (op != null
                && (!transposed || op.result() instanceof Type.Matrix)
                && op.isBareInGlsl()
                && op.kind() != PipelineOp.Kind.TERMINATES
                && (name.endsWith("EXT") || StageProperty.RAY_PIPELINE.holdsFor(context.stage))) {
            context.requireStage(name, origin, op::isIn);
            Expr value = new Expr.PipelineCall(op, List.of(), origin);
            return transposed ? PipelineOp.transposed(value) : value;
        }
        int committed = List.of("gl_RayQueryCandidateIntersectionEXT", "gl_RayQueryCommittedIntersectionEXT")
                .indexOf(name);
        if (committed >= 0) {
            return new Expr.Literal(Type.UINT, committed, null, origin);
        }
        RayConstant constant = RayConstant.named(Language.GLSL, name);
        return constant == null ? null : new Expr.NamedConstant(constant, origin);
    }

    /** What a statement of this one word does, or null. */
    public static @Nullable Expr statement(GlslContext context, String word, Origin origin) {
        PipelineOp op = PipelineOp.inGlsl(word);
        if (op == null || !op.isBareInGlsl() || op.kind() != PipelineOp.Kind.TERMINATES) {
            return null;
        }
        context.requireStage(word, origin, op::isIn);
        return new Expr.PipelineCall(op, List.of(), origin);
    }

    static Expr call(GlslContext context, PipelineOp op, GlslCall call) {
        context.requireStage(call.name(), call.origin(), op::isIn);
        List<Type> parameters = op.parameters();
        call.requireCount(parameters.size() + (op.writesPayload() ? 1 : 0));
        List<Expr> operands = new ArrayList<>();
        for (Type parameter : parameters) {
            operands.add(call.argument(operands.size(), parameter));
        }
        Variable payload = op.writesPayload()
                ? context.payloads.at(op, call.argument(operands.size(), Type.INT))
                : context.payloads.impliedBy(op);
        if (payload != null) {
            operands.add(Exprs.ref(payload, call.origin()));
        }
        if (op.kind() == PipelineOp.Kind.INTERSECTION) {
            Expr committed = operands.get(1);
            if (Constants.evaluate(committed) == null || committed.holds(Form.SPECIALIZATION)) {
                throw GlslCheckProblem.NOT_CONSTANT.refuse(committed.origin(), "'committed'");
            }
        }
        return new Expr.PipelineCall(op, operands, call.origin());
    }

    /** {@code accelerationStructureEXT(address)}, from one integer or from two words. */
    public static Expr structureAt(List<Expr> arguments, Origin origin) {
        PipelineOp op = PipelineOp.STRUCTURE_AT;
        GlslCall call = new GlslCall(op.glsl(), arguments, origin);
        call.requireCount(1);
        Type wide = op.parameters().get(0);
        Expr address = call.argument(0).type().equals(Types.vector(ScalarKind.UINT, 2))
                ? new Expr.Intrinsic(Builtin.REPACK, arguments, wide, origin.derived())
                : call.argument(0, wide);
        return new Expr.PipelineCall(op, List.of(address), origin);
    }

    /** A query lives only in a variable or a parameter. */
    public static void refuseQuery(Type type, String what, Origin origin) {
        if (Types.innermost(type) instanceof Type.RayQuery) {
            throw GlslCheckProblem.MISPLACED.refuse(origin, "a ray query cannot be " + what);
        }
    }
}
