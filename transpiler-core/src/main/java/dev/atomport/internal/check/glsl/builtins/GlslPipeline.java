package dev.atomport.internal.check.glsl.builtins;

import dev.atomport.Language;
import dev.atomport.internal.check.glsl.GlslCheckProblem;
import dev.atomport.internal.check.glsl.expressions.GlslCall;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.builtins.Builtin;
import dev.atomport.internal.tree.builtins.PipelineOp;
import dev.atomport.internal.tree.builtins.RayConstant;
import dev.atomport.internal.tree.constants.Constants;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The functions and constants of GL_EXT_ray_query. */
public final class GlslPipeline {
    private GlslPipeline() {}

    /** The constant of this name, or null. */
    public static @Nullable Expr named(String name, Origin origin) {
        RayConstant constant = RayConstant.named(Language.GLSL, name);
        return constant == null ? null : new Expr.NamedConstant(constant, origin);
    }

    static Expr call(PipelineOp op, GlslCall call) {
        List<Type> parameters = op.parameters();
        call.requireCount(parameters.size());
        List<Expr> operands = new ArrayList<>();
        for (Type parameter : parameters) {
            operands.add(call.argument(operands.size(), parameter));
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
