package dev.atomport.internal.check.hlsl.expressions;

import dev.atomport.Language;
import dev.atomport.internal.check.hlsl.types.ScalarSubtype;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.BinaryOp;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.UnaryOp;
import dev.atomport.internal.tree.builtins.Builtin;
import dev.atomport.internal.tree.constants.Arithmetic;
import dev.atomport.internal.tree.constants.Constant;
import dev.atomport.internal.tree.constants.Constants;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Numbers without a suffix, and arithmetic on nothing else. DXC computes these in 64 bits and then gives them the type
 * that their context asks for. Here they stay as written, in 32 bits, wherever that has the same value.
 */
public final class LiteralArithmetic {
    private static final List<ScalarKind> WORDS = List.of(ScalarKind.INT, ScalarKind.UINT);
    /** How far single-precision rounding may take a formula from DXC's value before the value replaces it. */
    private static final double TOLERANCE = 0x1p-21;

    private final ScalarSubtypes subtypes;
    /** DXC's value, as an {@code int64_t} or {@code double} holds it. A literal under a condition has none. */
    private final IdentityHashMap<Expr, Long> values = new IdentityHashMap<>();

    public LiteralArithmetic(ScalarSubtypes subtypes) {
        this.subtypes = subtypes;
    }

    static ScalarKind narrowest(long value) {
        for (ScalarKind kind : WORDS) {
            if (kind.wrap(value) == value) {
                return kind;
            }
        }
        return ScalarKind.INT64;
    }

    /** Any value of a kind, in the place of what has this origin. */
    public static Expr number(ScalarKind kind, long value, Origin origin) {
        Type.Scalar type = new Type.Scalar(kind);
        boolean negative = kind.isFloating() ? value >>> (kind.bits() - 1) != 0 : kind.isSignedInteger() && value < 0;
        long magnitude = negative ? Arithmetic.unary(UnaryOp.NEGATE, kind, value) : value;
        if (!negative) {
            return new Expr.Literal(type, value, null, origin);
        } else if (magnitude == value) {
            ScalarKind unsigned = ScalarKind.integer(kind.bits(), false);
            return new Expr.Convert(type, number(unsigned, unsigned.wrap(value), origin.derived()), true, origin);
        }
        return new Expr.Unary(UnaryOp.NEGATE, number(kind, magnitude, origin.derived()), origin);
    }

    Expr exact(Expr expr, long value) {
        values.put(expr, value);
        return subtypes.mark(expr, ScalarSubtype.LITERAL);
    }

    /** The operator on a literal, or null if the operand has no known value. */
    @Nullable
    Expr unary(UnaryOp op, Expr operand, Origin origin) {
        Long value = values.get(operand);
        if (value == null) {
            return null;
        }
        long result = Arithmetic.unary(op, wide(operand), value);
        if (wide(operand) == ScalarKind.DOUBLE) {
            return exact(new Expr.Unary(op, operand, origin), result);
        }
        return exact(new Expr.Unary(op, as(operand, narrowest(result)), origin), result);
    }

    /** The operator on two literals, or null unless both have known values. */
    @Nullable
    Expr binary(BinaryOp op, Expr left, Expr right, Origin origin) {
        Long a = values.get(left);
        Long b = values.get(right);
        if (a == null || b == null) {
            return null;
        }
        ScalarKind wide = ScalarKind.common(wide(left), wide(right));
        long result = Arithmetic.binary(
                op, wide, Arithmetic.convert(wide(left), wide, a), Arithmetic.convert(wide(right), wide, b));
        if (wide.isFloating() && !op.isComparison()) {
            // Rounding is checked once, for the whole formula, when it is settled.
            return exact(Exprs.binary(op, asFloat(left), asFloat(right), origin), result);
        }
        ScalarKind kind = wide.isFloating() ? ScalarKind.FLOAT : integerKind(op, a, b, result);
        Expr expr =
                Exprs.binary(op, as(left, kind), op.isShift() ? as(right, ScalarKind.INT) : as(right, kind), origin);
        if (!op.isComparison()) {
            return exact(expr, result);
        }
        return gives(expr, ScalarKind.BOOL, result) ? expr : new Expr.Literal(Type.BOOL, result, null, origin);
    }

    /** {@code min}, {@code max} or {@code clamp} of integer literals with known values; null for any other call. */
    @Nullable
    Expr choice(Builtin builtin, List<Expr> arguments, Origin origin) {
        if (builtin != Builtin.MIN && builtin != Builtin.MAX && builtin != Builtin.CLAMP) {
            return null;
        }
        List<Long> known = new ArrayList<>();
        for (Expr argument : arguments) {
            Long value = values.get(argument);
            if (value == null || wide(argument).isFloating()) {
                return null;
            }
            known.add(value);
        }
        long least = Collections.min(known);
        long most = Collections.max(known);
        long result = builtin == Builtin.CLAMP
                ? Math.min(Math.max(known.get(0), known.get(1)), known.get(2))
                : builtin == Builtin.MIN ? least : most;
        ScalarKind kind = integerKind(BinaryOp.ADD, least, most, result);
        List<Expr> operands =
                arguments.stream().map(argument -> as(argument, kind)).toList();
        return exact(new Expr.Intrinsic(builtin, operands, new Type.Scalar(kind), origin), result);
    }

    private static ScalarKind integerKind(BinaryOp op, long a, long b, long result) {
        for (ScalarKind kind : WORDS) {
            boolean rightFits = op.isShift() ? b >= 0 && b < kind.bits() : kind.wrap(b) == b;
            if (rightFits && kind.wrap(a) == a && kind.wrap(result) == result) {
                return kind;
            }
        }
        return ScalarKind.INT64;
    }

    private Expr asFloat(Expr literal) {
        return literal.type().equals(Type.FLOAT) ? literal : as(literal, ScalarKind.FLOAT);
    }

    private Expr as(Expr literal, ScalarKind kind) {
        return Exprs.convert(settle(literal, kind), ((Type.Numeric) literal.type()).withKind(kind));
    }

    /** The expression in a form whose plain conversion to a kind gives what DXC gives. Other values stay as they are. */
    Expr settle(Expr expr, ScalarKind kind) {
        if (!subtypes.isLiteral(expr)) {
            return expr;
        }
        ScalarKind own = Types.kind(expr.type());
        Long value = values.get(expr);
        boolean widens = kind.bits() == 64 && own.bits() < 64 && kind.isFloating() == own.isFloating();
        if (widens && (own.isFloating() || value == null)) {
            return retype(expr, kind);
        } else if (kind == ScalarKind.HALF && own.isFloating() && isSingle(expr)) {
            return retype(expr, kind);
        } else if (value == null) {
            return own.bits() == 64 && kind.isInteger() ? retype(expr, kind) : expr;
        } else if (own.isInteger() && (own.bits() < 64 || (kind.isInteger() && kind.bits() == 64))) {
            return expr;
        }
        long wanted = Arithmetic.convert(wide(expr), kind, value);
        if (own.isFloating()) {
            return gives(expr, kind, wanted) ? expr : number(kind, wanted, expr.origin());
        }
        Expr narrowed = kind.isInteger() && !isSingle(expr) ? retype(expr, kind) : null;
        return narrowed != null && gives(narrowed, kind, wanted) ? narrowed : number(kind, wanted, expr.origin());
    }

    private static boolean gives(Expr expr, ScalarKind kind, long wanted) {
        Constant constant = Constants.evaluate(expr);
        if (constant == null) {
            return false;
        }
        long actual = Arithmetic.convert(Types.kind(expr.type()), kind, constant.scalar());
        double target = kind.decode(wanted);
        return actual == wanted
                || (kind.isFloating()
                        && (!Double.isFinite(target)
                                || Math.abs(kind.decode(actual) - target) <= Math.abs(target) * TOLERANCE));
    }

    private static boolean isSingle(Expr expr) {
        return expr instanceof Expr.Literal || (expr instanceof Expr.Unary unary && isSingle(unary.operand()));
    }

    /** The same formula, computed in another integer kind or another floating-point kind. */
    private Expr retype(Expr expr, ScalarKind kind) {
        Type.Numeric type = ((Type.Numeric) expr.type()).withKind(kind);
        if (expr instanceof Expr.Convert convert && !convert.written()) {
            Expr operand = convert.operand();
            boolean sameFamily = Types.kind(operand.type()).isFloating() == kind.isFloating();
            return Exprs.convert(sameFamily ? retype(operand, kind) : operand, type);
        } else if (expr instanceof Expr.Literal literal) {
            Long value = values.get(literal);
            if (kind.isFloating() && value != null) {
                long converted = Arithmetic.convert(ScalarKind.DOUBLE, kind, value);
                return new Expr.Literal(new Type.Scalar(kind), converted, literal.spelling(), literal.origin());
            } else if (kind.isInteger() && literal.type().kind().bits() == 64 && kind.bits() < 64) {
                return number(kind, kind.wrap(literal.value()), literal.origin());
            }
        } else if (expr instanceof Expr.Unary unary) {
            return new Expr.Unary(unary.op(), retype(unary.operand(), kind), unary.origin());
        } else if (expr instanceof Expr.Binary binary) {
            Expr right = binary.op().isShift() ? binary.right() : retype(binary.right(), kind);
            return Exprs.binary(binary.op(), retype(binary.left(), kind), right, binary.origin());
        } else if (expr instanceof Expr.Ternary choice) {
            return new Expr.Ternary(
                    choice.condition(),
                    retype(choice.whenTrue(), kind),
                    retype(choice.whenFalse(), kind),
                    choice.origin());
        } else if (expr instanceof Expr.Intrinsic call && kind == ScalarKind.DOUBLE) {
            return inDouble(call, type);
        }
        return Exprs.convert(expr, type);
    }

    /** DXC computes a built-in of literals in doubles, even one that takes none. */
    private Expr inDouble(Expr.Intrinsic call, Type.Numeric type) {
        List<Expr> arguments = new ArrayList<>();
        for (Expr argument : call.arguments()) {
            arguments.add(Types.kind(argument.type()).isFloating() ? retype(argument, ScalarKind.DOUBLE) : argument);
        }
        Expr wide = new Expr.Intrinsic(call.builtin(), arguments, type, call.origin());
        if (call.builtin().takes(Language.HLSL, ScalarKind.DOUBLE)) {
            return wide;
        }
        Constant value = type instanceof Type.Scalar ? Constants.evaluate(wide) : null;
        return value == null ? Exprs.convert(call, type) : number(ScalarKind.DOUBLE, value.scalar(), call.origin());
    }

    private static ScalarKind wide(Expr literal) {
        return Types.kind(literal.type()).isFloating() ? ScalarKind.DOUBLE : ScalarKind.INT64;
    }
}
