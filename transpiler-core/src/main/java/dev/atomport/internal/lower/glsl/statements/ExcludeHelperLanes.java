package dev.atomport.internal.lower.glsl.statements;

import dev.atomport.internal.lower.glsl.GlslExprs;
import dev.atomport.internal.lower.glsl.expressions.Reordering;
import dev.atomport.internal.lower.glsl.polyfills.GlslHelpers;
import dev.atomport.internal.lower.polyfills.WrittenHelpers;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.BinaryOp;
import dev.atomport.internal.tree.Contract;
import dev.atomport.internal.tree.EvaluateOnce;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.UnaryOp;
import dev.atomport.internal.tree.builtins.Builtin;
import dev.atomport.internal.tree.builtins.SystemValue;
import dev.atomport.internal.tree.constants.Arithmetic;
import dev.atomport.internal.tree.constants.Constants;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a pixel shader's helper invocations out of its wave operations, as Direct3D does and GLSL need not. A helper
 * takes part with a value that changes nothing, so nothing branches and its quad still gets one result. Quad operations
 * include helpers in both languages.
 *
 * <pre>{@code WaveActiveSum(n)   ->   subgroupAdd(gl_HelperInvocation ? 0u : n)}</pre>
 */
@Contract(accepts = {Form.SPELLED, Form.LINEAR_ALGEBRA})
public final class ExcludeHelperLanes extends Rewriter {

    private final WrittenHelpers helpers = new WrittenHelpers(this::emit);
    private final Reordering reordering;

    public ExcludeHelperLanes(Shader shader) {
        super(Form.INTRINSIC);
        reordering = new Reordering(shader);
    }

    @Override
    protected Expr expression(Expr expr) {
        Expr rewritten = super.expression(expr);
        if (!(rewritten instanceof Expr.Intrinsic call)
                || !call.builtin().feature().isSubgroup()) {
            return rewritten;
        }
        Origin cause = call.origin().derived();
        EvaluateOnce once = new EvaluateOnce();
        Expr result =
                switch (call.builtin()) {
                    case ELECT ->
                        GlslExprs.operator(
                                BinaryOp.EQUAL, system(SystemValue.SUBGROUP_INVOCATION_ID, cause), firstLane(cause));
                    case BROADCAST_FIRST -> ofFirstLane(call.arguments().get(0));
                    case VOTE_EQUAL, VOTE_EQUAL_EACH -> {
                        Expr own = once.value(call.arguments().get(0), "value");
                        Expr first = once.hold(ofFirstLane(own), "first");
                        yield Trees.withOperands(call, List.of(new Expr.Ternary(isHelper(cause), first, own, cause)));
                    }
                    case MATCH ->
                        GlslExprs.operator(
                                BinaryOp.BIT_AND,
                                Trees.withOrigin(call, cause),
                                GlslExprs.intrinsic(Builtin.BALLOT, call.type(), Exprs.not(isHelper(cause))));
                    default -> neutralised(call, once);
                };
        return GlslExprs.finish(once, result, call);
    }

    private Expr neutralised(Expr.Intrinsic call, EvaluateOnce once) {
        List<Expr> arguments = new ArrayList<>(call.arguments());
        Expr own = arguments.get(0);
        Origin cause = own.origin().derived();
        Expr identity = identity(call.builtin(), Types.kind(own.type()), cause);
        if (identity == null || isExcluded(own, identity)) {
            return call;
        }
        // A helper must still evaluate a derivative, which its neighbours need of it.
        Expr value = own.type().equals(Type.BOOL) || reordering.isSkippable(own) ? own : once.hold(own, "value");
        Expr helper = isHelper(cause);
        if (!own.type().equals(Type.BOOL)) {
            value = new Expr.Ternary(helper, Exprs.convert(identity, own.type()), value, cause);
        } else if (call.builtin() == Builtin.VOTE_ALL) {
            value = GlslExprs.operator(BinaryOp.OR, value, helper);
        } else if (own instanceof Expr.Literal truth
                && truth.value() != 0
                && !own.origin().isWholeMacro()) {
            value = Exprs.not(helper);
        } else {
            value = GlslExprs.operator(BinaryOp.AND, value, Exprs.not(helper));
        }
        arguments.set(0, value);
        return Trees.withOperands(call, arguments);
    }

    /** Whether the source has done the same already, as one that was ported from GLSL may have. */
    private static boolean isExcluded(Expr operand, Expr identity) {
        if (operand instanceof Expr.Ternary choice) {
            return asksForHelper(choice.condition())
                    && Objects.equals(
                            Constants.evaluate(choice.whenTrue()),
                            Constants.evaluate(Exprs.convert(identity, operand.type())));
        } else if (identity instanceof Expr.Literal truth && truth.value() != 0) {
            return operand instanceof Expr.Binary either && either.op() == BinaryOp.OR && asksForHelper(either.right());
        }
        Expr last = operand instanceof Expr.Binary both && both.op() == BinaryOp.AND ? both.right() : operand;
        return last instanceof Expr.Unary not && not.op() == UnaryOp.NOT && asksForHelper(not.operand());
    }

    static boolean asksForHelper(Expr expr) {
        return expr instanceof Expr.SystemRef system && system.value() == SystemValue.HELPER_INVOCATION;
    }

    private static @Nullable Expr identity(Builtin builtin, ScalarKind kind, Origin cause) {
        return switch (builtin) {
            case VOTE_ANY,
                    BALLOT,
                    REDUCE_ADD,
                    REDUCE_OR,
                    REDUCE_XOR,
                    EXCLUSIVE_ADD,
                    MULTI_PREFIX_ADD,
                    MULTI_PREFIX_OR,
                    MULTI_PREFIX_XOR -> Exprs.number(kind, 0, cause);
            case VOTE_ALL, REDUCE_MUL, EXCLUSIVE_MUL, MULTI_PREFIX_MUL -> Exprs.number(kind, 1, cause);
            case REDUCE_AND, MULTI_PREFIX_AND ->
                new Expr.Unary(UnaryOp.COMPLEMENT, Exprs.number(kind, 0, cause), cause);
            case REDUCE_MIN -> extreme(kind, Double.POSITIVE_INFINITY, cause);
            case REDUCE_MAX -> extreme(kind, Double.NEGATIVE_INFINITY, cause);
            default -> null;
        };
    }

    private static Expr extreme(ScalarKind kind, double infinity, Origin cause) {
        return GlslExprs.literal(
                kind, Arithmetic.convert(ScalarKind.DOUBLE, kind, ScalarKind.DOUBLE.encode(infinity)), cause);
    }

    private Expr ofFirstLane(Expr value) {
        return GlslExprs.intrinsic(
                Builtin.SHUFFLE, value.type(), value, firstLane(value.origin().derived()));
    }

    private Expr firstLane(Origin cause) {
        return helpers.call(GlslHelpers.FIRST_LANE, List.of(Exprs.not(isHelper(cause))), Type.UINT, cause);
    }

    private static Expr isHelper(Origin cause) {
        return system(SystemValue.HELPER_INVOCATION, cause);
    }

    private static Expr system(SystemValue value, Origin cause) {
        return new Expr.SystemRef(value, false, null, value.type(), cause);
    }
}
