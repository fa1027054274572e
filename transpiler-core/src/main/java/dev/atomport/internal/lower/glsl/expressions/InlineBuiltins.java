package dev.atomport.internal.lower.glsl.expressions;

import dev.atomport.GlslTarget;
import dev.atomport.internal.lower.glsl.GlslExprs;
import dev.atomport.internal.lower.glsl.polyfills.GlslHelpers;
import dev.atomport.internal.print.glsl.GlslSpelling;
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
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.UnaryOp;
import dev.atomport.internal.tree.builtins.Builtin;
import dev.atomport.internal.tree.builtins.SystemValue;
import dev.atomport.internal.tree.constants.Constant;
import dev.atomport.internal.tree.constants.Constants;
import java.util.List;
import java.util.Objects;

/**
 * Writes the built-ins that GLSL lacks as the short expression that a person would use. The longer ones are {@link
 * GlslHelpers}.
 *
 * <pre>{@code saturate(x); mul(m, v)   ->   clamp(x, 0.0, 1.0); v * m}</pre>
 */
@Contract(accepts = {Form.SPELLED, Form.LINEAR_ALGEBRA})
public final class InlineBuiltins extends Rewriter {
    private final GlslTarget target;

    private final Reordering reordering;

    public InlineBuiltins(Shader shader, GlslTarget target) {
        super(Form.INTRINSIC, Form.BITWISE);

        this.reordering = new Reordering(shader);
        this.target = target;
    }

    @Override
    protected Stmt statement(Stmt stmt) {
        Stmt rewritten = super.statement(stmt);
        return stmt instanceof Stmt.Evaluate source
                        && source.expression() instanceof Expr.Intrinsic
                        && rewritten instanceof Stmt.Evaluate evaluate
                ? GlslExprs.statementOf(evaluate.expression(), stmt.origin())
                : rewritten;
    }

    @Override
    protected Expr expression(Expr expr) {
        Expr rewritten = asLogic(super.expression(expr));
        if (!(rewritten instanceof Expr.Intrinsic call) || call.arguments().isEmpty()) {
            return rewritten;
        }
        EvaluateOnce once = new EvaluateOnce();
        if (call.builtin() == Builtin.SINCOS) {
            List<Expr> arguments = call.arguments();
            Expr angle = isVariable(arguments.get(0), arguments.get(1))
                    ? once.hold(arguments.get(0), "angle")
                    : once.value(arguments.get(0), "angle");
            once.add(Exprs.assign(
                    arguments.get(1), GlslExprs.intrinsic(Builtin.SIN, angle.type(), angle), call.origin()));
            once.add(Exprs.assign(
                    arguments.get(2), GlslExprs.intrinsic(Builtin.COS, angle.type(), angle), call.origin()));
            return once.finish(null, call.origin());
        } else if (call.builtin() == Builtin.CLIP) {
            Expr value = call.arguments().get(0);
            Expr negative = reduced(Builtin.ANY, GlslExprs.operator(BinaryOp.LESS, value, 0));
            Origin origin = call.origin().derived();
            once.add(new Stmt.If(List.of(), negative, new Stmt.Jump(Stmt.Jump.Kind.DISCARD, origin), null, origin));
            return once.finish(null, call.origin());
        }
        return GlslExprs.finish(once, inline(call, once), call);
    }

    /** Whether writing a place may change a value. */
    private static boolean isVariable(Expr value, Expr place) {
        return !(Exprs.root(place) instanceof Expr.Ref written)
                || GlslExprs.mentions(
                        value,
                        node -> node instanceof Expr.Ref ref && ref.variable().equals(written.variable()));
    }

    /** HLSL's bit operators on bools are logic that evaluates both sides. */
    private Expr asLogic(Expr expr) {
        boolean converted =
                expr instanceof Expr.Convert && expr.type() instanceof Type.Numeric to && to.kind() == ScalarKind.BOOL;
        Expr inner = converted ? Trees.operands(expr).get(0) : expr;
        if (!(inner instanceof Expr.Binary binary)
                || binary.op().compareTo(BinaryOp.BIT_AND) < 0
                || binary.op().compareTo(BinaryOp.BIT_OR) > 0) {
            return expr;
        }
        Expr left = Exprs.unconverted(binary.left());
        Expr right = Exprs.unconverted(binary.right());
        Type type = ((Type.Numeric) binary.type()).withKind(ScalarKind.BOOL);
        if (binary.type().equals(type)) {
            left = binary.left();
            right = binary.right();
        } else if (!left.type().equals(type) || !right.type().equals(type)) {
            return expr;
        }
        Origin origin = binary.origin();
        Expr logic = binary.op() == BinaryOp.BIT_XOR
                ? Exprs.binary(BinaryOp.NOT_EQUAL, left, right, origin)
                : both(binary.op() == BinaryOp.BIT_AND ? Builtin.AND : Builtin.OR, left, right, origin);
        return Exprs.convert(logic, expr.type());
    }

    private Expr both(Builtin logic, Expr left, Expr right, Origin origin) {
        return left.type() instanceof Type.Scalar && reordering.isSkippable(right)
                ? Exprs.binary(logic == Builtin.AND ? BinaryOp.AND : BinaryOp.OR, left, right, origin)
                : new Expr.Intrinsic(logic, List.of(left, right), left.type(), origin);
    }

    private Expr inline(Expr.Intrinsic call, EvaluateOnce once) {
        List<Expr> arguments = call.arguments();
        Expr first = arguments.get(0);
        Expr last = arguments.get(arguments.size() - 1);
        Type type = call.type();
        Origin origin = call.origin();
        ScalarKind kind = call.builtin().genericKind(arguments);
        return switch (call.builtin()) {
            case RECIPROCAL -> GlslExprs.operator(BinaryOp.DIVIDE, GlslExprs.filled(type, 1, origin), first);
            case SATURATE ->
                GlslExprs.intrinsic(
                        Builtin.CLAMP,
                        type,
                        first,
                        GlslExprs.filled(type, 0, origin),
                        GlslExprs.filled(type, 1, origin));
            case ABS -> kind.isUnsignedInteger() ? first : call;
            case SIGN_AS_INT ->
                Exprs.convert(
                        kind.isUnsignedInteger()
                                ? GlslExprs.toKind(first, ScalarKind.BOOL)
                                : GlslExprs.intrinsic(Builtin.SIGN, first.type(), first),
                        type);
            case LDEXP_REAL ->
                GlslExprs.operator(BinaryOp.MULTIPLY, first, GlslExprs.intrinsic(Builtin.EXP2, type, last));
            case MAD ->
                kind.isFloating() && target != GlslTarget.ES
                        ? call
                        : GlslExprs.operator(
                                BinaryOp.ADD, GlslExprs.operator(BinaryOp.MULTIPLY, first, arguments.get(1)), last);
            case POW -> isSignedSquare(first, last) ? square(first, once) : call;
            case AND, OR -> both(call.builtin(), first, last, origin);
            case SELECT -> select(call, once);
            case ANY, ALL_OF -> reduced(call.builtin(), first);
            case DOT -> first.type() instanceof Type.Scalar ? GlslExprs.operator(BinaryOp.MULTIPLY, first, last) : call;
            case COLUMN_PRODUCT -> new Expr.Binary(BinaryOp.MULTIPLY, first, last, type, origin);
            case EXTEND_MATRIX -> Exprs.spelled(GlslSpelling.of(type), arguments, type, origin);
            case MUL -> {
                List<Expr> factors = reordering.reorderable(arguments, "factor", once);
                yield new Expr.Binary(BinaryOp.MULTIPLY, factors.get(1), factors.get(0), type, origin);
            }
            case AT_SNAPPED_OFFSET ->
                GlslExprs.intrinsic(
                        Builtin.AT_OFFSET,
                        type,
                        first,
                        GlslExprs.operator(BinaryOp.DIVIDE, GlslExprs.toKind(last, ScalarKind.FLOAT), 16));
            default -> call.builtin().feature().isSubgroup() ? subgroup(call, first, last) : bits(call, first, kind);
        };
    }

    /** DXC multiplies for an exponent of 2, so shaders square negative numbers so; GLSL's {@code pow} is undefined for them. */
    static boolean isSignedSquare(Expr base, Expr exponent) {
        Constant value = Constants.evaluate(exponent);
        for (int i = 0; value != null && i < value.size(); i++) {
            if (Types.kind(exponent.type()).decode(value.get(i)) != 2) {
                return false;
            }
        }
        return value != null && !isNeverNegative(base);
    }

    private static boolean isNeverNegative(Expr expr) {
        Constant value = expr.type() instanceof Type.Scalar ? Constants.evaluate(expr) : null;
        Expr scalar = GlslExprs.repeatedScalar(expr);
        if (value != null || scalar != null) {
            return value != null
                    ? Types.kind(expr.type()).decode(value.scalar()) >= 0
                    : isNeverNegative(Objects.requireNonNull(scalar));
        }
        return expr instanceof Expr.Intrinsic call
                && switch (call.builtin()) {
                    case ABS, LENGTH, DISTANCE, SQRT, FRACT, EXP, EXP2 -> true;
                    case CLAMP -> isNeverNegative(call.arguments().get(1));
                    case MAX ->
                        isNeverNegative(call.arguments().get(0))
                                || isNeverNegative(call.arguments().get(1));
                    default -> false;
                };
    }

    private static Expr square(Expr base, EvaluateOnce once) {
        Expr held = Exprs.isPlace(base) || Constants.evaluate(base) != null
                ? once.value(base, "base")
                : once.hold(base, "base");
        return GlslExprs.operator(BinaryOp.MULTIPLY, held, held);
    }

    private static Expr reduced(Builtin reduction, Expr value) {
        Expr truth = GlslExprs.toKind(value, ScalarKind.BOOL);
        return truth.type() instanceof Type.Scalar ? truth : GlslExprs.intrinsic(reduction, Type.BOOL, truth);
    }

    private Expr select(Expr.Intrinsic call, EvaluateOnce once) {
        List<Expr> arguments = call.arguments();
        Expr condition = arguments.get(0).type() instanceof Type.Scalar
                ? arguments.get(0)
                : GlslExprs.repeatedScalar(arguments.get(0));
        if (condition != null) {
            boolean skippable = reordering.isSkippable(arguments.get(1)) && reordering.isSkippable(arguments.get(2));
            return skippable
                    ? new Expr.Ternary(condition, arguments.get(1), arguments.get(2), call.origin())
                    : new Expr.Ternary(
                            EvaluateOnce.isRepeatable(condition)
                                            && !reordering.conflict(condition, arguments.subList(1, 3))
                                    ? condition
                                    : once.snapshot(condition, "condition"),
                            once.snapshot(arguments.get(1), "whenTrue"),
                            once.snapshot(arguments.get(2), "whenFalse"),
                            call.origin());
        }
        List<Expr> operands = reordering.reorderable(arguments, "operand", once);
        return GlslExprs.intrinsic(Builtin.MIX_SELECT, call.type(), operands.get(2), operands.get(1), operands.get(0));
    }

    private static Expr subgroup(Expr.Intrinsic call, Expr first, Expr last) {
        Type type = call.type();
        Type mask = Types.vector(ScalarKind.UINT, 4);
        return switch (call.builtin()) {
            case VOTE_EQUAL_EACH ->
                type instanceof Type.Scalar ? GlslExprs.intrinsic(Builtin.VOTE_EQUAL, type, first) : call;
            case ACTIVE_COUNT ->
                GlslExprs.intrinsic(Builtin.BALLOT_COUNT, type, GlslExprs.intrinsic(Builtin.BALLOT, mask, first));
            case PREFIX_COUNT ->
                GlslExprs.intrinsic(
                        Builtin.BALLOT_EXCLUSIVE_COUNT, type, GlslExprs.intrinsic(Builtin.BALLOT, mask, first));
            case MULTI_PREFIX_COUNT ->
                GlslExprs.intrinsic(
                        Builtin.BALLOT_EXCLUSIVE_COUNT,
                        type,
                        GlslExprs.operator(BinaryOp.BIT_AND, GlslExprs.intrinsic(Builtin.BALLOT, mask, first), last));
            case QUAD_BROADCAST -> {
                if (Constants.evaluate(last) != null) {
                    yield call;
                }
                Expr own = new Expr.SystemRef(
                        SystemValue.SUBGROUP_INVOCATION_ID,
                        false,
                        null,
                        Type.UINT,
                        last.origin().derived());
                Expr quad = GlslExprs.operator(
                        BinaryOp.BIT_AND,
                        own,
                        new Expr.Unary(UnaryOp.COMPLEMENT, Exprs.unsigned(3, own.origin()), own.origin()));
                yield GlslExprs.intrinsic(Builtin.SHUFFLE, type, first, GlslExprs.operator(BinaryOp.ADD, quad, last));
            }
            default -> call;
        };
    }

    private static Expr bits(Expr.Intrinsic call, Expr first, ScalarKind kind) {
        Builtin counterpart =
                switch (call.builtin()) {
                    case COUNT_BITS -> Builtin.BIT_COUNT;
                    case FIRST_BIT_HIGH -> Builtin.FIND_MSB;
                    case FIRST_BIT_LOW -> Builtin.FIND_LSB;
                    default -> null;
                };
        if (counterpart == null || kind.bits() == 64) {
            return call;
        }
        Expr word = first;
        if (kind.bits() < 32) {
            // A negative number's highest clear bit is where it was, but its count of set bits is not.
            boolean signed = kind.isSignedInteger() && counterpart == Builtin.FIND_MSB;
            word = GlslExprs.toKind(
                    GlslExprs.toKind(first, ScalarKind.integer(kind.bits(), signed)), ScalarKind.integer(32, signed));
        }
        Type positions = ((Type.Numeric) call.type()).withKind(ScalarKind.INT);
        return Exprs.convert(GlslExprs.intrinsic(counterpart, positions, word), call.type());
    }
}
