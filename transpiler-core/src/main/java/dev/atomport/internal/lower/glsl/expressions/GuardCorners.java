package dev.atomport.internal.lower.glsl.expressions;

import dev.atomport.internal.lower.glsl.GlslExprs;
import dev.atomport.internal.lower.glsl.polyfills.ExactHelpers;
import dev.atomport.internal.lower.glsl.polyfills.HelperText;
import dev.atomport.internal.lower.polyfills.HelperLibrary;
import dev.atomport.internal.lower.polyfills.WrittenHelpers;
import dev.atomport.internal.tree.BinaryOp;
import dev.atomport.internal.tree.Contract;
import dev.atomport.internal.tree.EvaluateOnce;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.builtins.Builtin;
import dev.atomport.internal.tree.constants.Constant;
import dev.atomport.internal.tree.constants.Constants;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.DoublePredicate;
import org.jspecify.annotations.Nullable;

/**
 * For {@code --exact}: gives Direct3D's result where GLSL defines none, or rounds otherwise. What is constant stays
 * constant: it is left alone if it is in no corner, and is replaced by its value if it is.
 *
 * <pre>{@code (int)x; n / d; lerp(a, b, t)   ->   exactInt(x); exactQuotient(n, d); exactLerp(a, b, t)}</pre>
 */
@Contract(
        accepts = {Form.SPELLED, Form.LINEAR_ALGEBRA},
        rejects = Form.RAW)
public final class GuardCorners extends Rewriter {
    private final WrittenHelpers helpers = new WrittenHelpers(this::emit);
    private final DroppedGuards dropped;

    public GuardCorners(DroppedGuards dropped) {

        this.dropped = dropped;
    }

    /** An array's length has been computed, and must stay a constant. */
    @Override
    protected Type type(Type type) {
        return type;
    }

    @Override
    protected Expr expression(Expr expr) {
        Expr rewritten = super.expression(expr);
        if (rewritten instanceof Expr.Convert convert) {
            return conversion(convert);
        } else if (rewritten instanceof Expr.Binary binary && needsGuard(binary.op(), binary.right())) {
            return division(binary);
        } else if (rewritten instanceof Expr.Assign assign && needsGuard(assign.op(), assign.value())) {
            EvaluateOnce once = new EvaluateOnce();
            Expr.Assign plain = ExpandAssignments.expanded(assign, once);
            Expr value = division((Expr.Binary) plain.value());
            return once.finish(
                    Trees.withOperands(plain, List.of(plain.target(), value)),
                    expr.origin().derived());
        }
        return rewritten instanceof Expr.Intrinsic call && !call.arguments().isEmpty() ? builtin(call) : rewritten;
    }

    private Expr conversion(Expr.Convert convert) {
        if (!(convert.operand().type() instanceof Type.Numeric from
                        && from.kind().isFloating())
                || !(convert.type() instanceof Type.Numeric to && to.kind().isInteger())) {
            return convert;
        }
        // The floats that are converted: a scalar that fills a vector is one. Halves cannot hold the limits.
        int count = Math.min(from.components(), to.components());
        Expr floats = Exprs.convert(convert.operand(), Types.vector(from.kind(), count));
        if (isConstant(floats)) {
            double limit = Math.scalb(1.0, to.kind().bits() - (to.kind().isSignedInteger() ? 1 : 0));
            double least = to.kind().isSignedInteger() ? -limit : 0;
            return holds(floats, value -> value >= least && value < limit) ? plain(convert) : folded(convert);
        }
        Type.Numeric wide = Types.vector(ScalarKind.common(from.kind(), ScalarKind.FLOAT), count);
        Type.Numeric result = wide.withKind(to.kind());
        Expr call = helpers.call(
                ExactHelpers.conversion(new HelperText(wide, result)),
                List.of(Exprs.convert(floats, wide)),
                result,
                convert.origin().derived());
        return GlslExprs.standIn(Exprs.convert(call, to), convert);
    }

    private boolean needsGuard(@Nullable BinaryOp op, Expr divisor) {
        if ((op != BinaryOp.DIVIDE && op != BinaryOp.REMAINDER)
                || !Types.kind(divisor.type()).isInteger()) {
            return false;
        } else if (isConstant(divisor) && holds(divisor, value -> value != 0)) {
            dropped.reportAll(divisor);
            return false;
        }
        return true;
    }

    private Expr division(Expr.Binary binary) {
        Type.Numeric type = (Type.Numeric) binary.type();
        if (isConstant(binary)) {
            return folded(binary);
        } else if (type instanceof Type.Scalar && Constants.evaluate(binary) != null) {
            // Operators on specialization constants can be an array's length, and a call cannot.
            Expr isZero = GlslExprs.operator(BinaryOp.EQUAL, binary.right(), 0);
            Expr ones = GlslExprs.literal(type.kind(), type.kind().wrap(-1), binary.origin());
            return new Expr.Ternary(isZero, ones, binary, binary.origin().derived());
        }
        return helpers.call(
                ExactHelpers.division(binary.op(), new HelperText(type, type)),
                Trees.operands(binary),
                type,
                binary.origin());
    }

    private Expr builtin(Expr.Intrinsic call) {
        List<Expr> arguments = call.arguments();
        if (!(arguments.get(0).type() instanceof Type.Numeric type)) {
            return call;
        } else if (call.builtin() == Builtin.CLAMP && type.kind().isInteger()) {
            // GLSL's is undefined for bounds in the wrong order.
            Expr raised = GlslExprs.intrinsic(Builtin.MAX, type, arguments.get(0), arguments.get(1));
            return new Expr.Intrinsic(Builtin.MIN, List.of(raised, arguments.get(2)), type, call.origin());
        }
        HelperLibrary.Helper helper =
                type.kind().isFloating() ? ExactHelpers.find(call.builtin(), new HelperText(type, call.type())) : null;
        if (helper == null
                || (call.builtin() == Builtin.POW
                        && InlineBuiltins.isSignedSquare(arguments.get(0), arguments.get(1)))) {
            return call;
        }
        return isConstant(call) && isOrdinary(call)
                ? plain(call)
                : helpers.call(helper, arguments, call.type(), call.origin());
    }

    /** Whether a constant call is in none of the corners. */
    private static boolean isOrdinary(Expr.Intrinsic call) {
        List<Expr> arguments = call.arguments();
        for (Expr argument : arguments) {
            if (!holds(argument, Double::isFinite)) {
                return false;
            }
        }
        return switch (call.builtin()) {
            case POW -> holds(arguments.get(0), value -> value > 0);
            case CLAMP ->
                holds(GlslExprs.operator(BinaryOp.LESS_EQUAL, arguments.get(1), arguments.get(2)), value -> value != 0);
            default -> holds(call, Double::isFinite);
        };
    }

    private Expr plain(Expr constant) {
        dropped.reportAll(constant);
        return constant;
    }

    private static boolean isConstant(Expr expr) {
        return Constants.evaluate(expr) != null && !expr.holds(Form.SPECIALIZATION);
    }

    private static boolean holds(Expr constant, DoublePredicate test) {
        Constant value = Objects.requireNonNull(Constants.evaluate(constant));
        for (int i = 0; i < value.size(); i++) {
            if (!test.test(Types.kind(constant.type()).decode(value.get(i)))) {
                return false;
            }
        }
        return true;
    }

    private static Expr folded(Expr integers) {
        Constant value = Objects.requireNonNull(Constants.evaluate(integers));
        List<Expr> parts = new ArrayList<>();
        for (int i = 0; i < value.size(); i++) {
            parts.add(GlslExprs.literal(Types.kind(integers.type()), value.get(i), integers.origin()));
        }
        return GlslExprs.standIn(
                parts.size() == 1 ? parts.get(0) : GlslExprs.construct(integers.type(), parts, integers.origin()),
                integers);
    }
}
