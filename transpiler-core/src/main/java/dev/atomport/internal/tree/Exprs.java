package dev.atomport.internal.tree;

import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.builtins.Builtin;
import dev.atomport.internal.tree.builtins.Effect;
import dev.atomport.internal.tree.constants.Arithmetic;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Builds expressions that the source did not write. What is built from an operand gets a derived origin. */
public final class Exprs {
    private Exprs() {}

    /** A number of any kind; a negative one is a negated literal. */
    public static Expr number(ScalarKind kind, long value, Origin cause) {
        Type.Scalar type = new Type.Scalar(kind);
        if (value < 0 && !kind.isUnsignedInteger()) {
            return new Expr.Unary(UnaryOp.NEGATE, number(kind, Math.negateExact(value), cause), cause.derived());
        }
        return new Expr.Literal(type, Arithmetic.convert(ScalarKind.INT64, kind, value), null, cause.derived());
    }

    public static Expr integer(int value, Origin cause) {
        return number(ScalarKind.INT, value, cause);
    }

    public static Expr unsigned(long value, Origin cause) {
        return number(ScalarKind.UINT, value, cause);
    }

    public static Expr bool(boolean value, Origin cause) {
        return number(ScalarKind.BOOL, value ? 1 : 0, cause);
    }

    /** A floating-point number that is not negative. */
    public static Expr real(ScalarKind kind, double value, Origin cause) {
        return new Expr.Literal(new Type.Scalar(kind), kind.encode(value), null, cause.derived());
    }

    public static Expr.Ref ref(Variable variable, Origin cause) {
        return new Expr.Ref(variable, cause.derived());
    }

    /** The operand as a type, by an unwritten conversion if it has another. */
    public static Expr convert(Expr operand, Type type) {
        return operand.type().equals(type)
                ? operand
                : new Expr.Convert(type, operand, false, operand.origin().derived());
    }

    /** The operand as a type, by a written conversion if it has another. */
    public static Expr cast(Expr operand, Type type) {
        return operand.type().equals(type)
                ? operand
                : new Expr.Convert(type, operand, true, operand.origin().derived());
    }

    /** The expression less its unwritten conversions. */
    public static Expr unconverted(Expr expr) {
        return expr instanceof Expr.Convert convert && !convert.written() ? unconverted(convert.operand()) : expr;
    }

    public static Expr.Binary binary(BinaryOp op, Expr left, Expr right, Origin origin) {
        Type type = left.type();
        if (op.isComparison()) {
            type = ((Type.Numeric) type).withKind(ScalarKind.BOOL);
        } else if (op == BinaryOp.ALL_EQUAL || op == BinaryOp.ANY_NOT_EQUAL) {
            type = Type.BOOL;
        } else if (op == BinaryOp.COMMA) {
            type = right.type();
        }
        return new Expr.Binary(op, left, right, type, origin);
    }

    /** The opposite of a scalar condition, without doubling a negation. */
    public static Expr not(Expr condition) {
        Origin origin = condition.origin().derived();
        if (!condition.origin().isWholeMacro()) {
            if (condition instanceof Expr.Unary unary && unary.op() == UnaryOp.NOT) {
                return unary.operand();
            } else if (condition instanceof Expr.Binary binary && opposite(binary) != binary.op()) {
                return binary(opposite(binary), binary.left(), binary.right(), origin);
            }
        }
        return new Expr.Unary(UnaryOp.NOT, condition, origin);
    }

    /** The comparison's own operator where it has no opposite: a NaN fails an ordering and its opposite alike. */
    private static BinaryOp opposite(Expr.Binary binary) {
        boolean ordered = binary.left().type() instanceof Type.Scalar scalar
                && !scalar.kind().isFloating();
        return switch (binary.op()) {
            case EQUAL -> BinaryOp.NOT_EQUAL;
            case NOT_EQUAL -> BinaryOp.EQUAL;
            case LESS -> ordered ? BinaryOp.GREATER_EQUAL : binary.op();
            case LESS_EQUAL -> ordered ? BinaryOp.GREATER : binary.op();
            case GREATER -> ordered ? BinaryOp.LESS_EQUAL : binary.op();
            case GREATER_EQUAL -> ordered ? BinaryOp.LESS : binary.op();
            default -> binary.op();
        };
    }

    public static Expr index(Expr base, int index) {
        return new Expr.Index(base, integer(index, base.origin()), base.origin().derived());
    }

    public static Expr member(Expr base, int index) {
        return new Expr.Member(base, index, base.origin().derived());
    }

    /** {@code count} components from {@code first} on; the base itself if that is all of it. */
    public static Expr components(Expr base, int first, int count) {
        return count == ((Type.Numeric) base.type()).components()
                ? base
                : new Expr.Swizzle(
                        base,
                        "xyzw".substring(first, first + count),
                        base.origin().derived());
    }

    /** The statement {@code target = value;}. */
    public static Stmt assign(Expr target, Expr value, Origin cause) {
        return evaluate(new Expr.Assign(null, target, value, cause.derived()));
    }

    public static Stmt evaluate(Expr expr) {
        return new Stmt.Evaluate(expr, expr.origin().derived());
    }

    /** A call, in the target's words, of a function that only gives a value. */
    public static Expr.Spelled spelled(String name, List<Expr> arguments, Type type, Origin origin) {
        return new Expr.Spelled(null, name, null, arguments, Set.of(), Effect.NONE, type, origin);
    }

    /** What a chain of members, elements and swizzles starts from. */
    public static Expr root(Expr expr) {
        if (expr instanceof Expr.Member member) {
            return root(member.base());
        } else if (expr instanceof Expr.Index index) {
            return root(index.base());
        }
        return expr instanceof Expr.Swizzle swizzle ? root(swizzle.base()) : expr;
    }

    /** Whether it names storage, which need not be writable. */
    public static boolean isPlace(Expr expr) {
        Expr root = root(expr);
        return root instanceof Expr.Ref || root instanceof Expr.SystemRef || handleOf(root) != null;
    }

    /** The buffer, image or counter that a place lies in, if it lies in one. */
    public static @Nullable Expr handleOf(Expr place) {
        Expr root = root(place);
        if (root instanceof Expr.Contents contents) {
            return contents.buffer();
        } else if (root instanceof Expr.Raw raw) {
            return raw.buffer();
        } else if (root instanceof Expr.Texel texel) {
            return texel.image();
        }
        return root instanceof Expr.Counter counter ? counter.handle() : null;
    }

    public static boolean isCallOf(Expr expr, Builtin builtin) {
        return expr instanceof Expr.Intrinsic call && call.builtin() == builtin;
    }
}
