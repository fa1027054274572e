package dev.atomport.internal.lower.hlsl.expressions;

import dev.atomport.internal.tree.BinaryOp;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.constants.Constants;
import java.util.List;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * An HLSL literal without a suffix has no width of its own: it takes that of the other operand, and among its like it is
 * computed in 64 bits. GLSL's is always an {@code int} or a {@code float}.
 */
public final class AdaptingLiterals {
    private AdaptingLiterals() {}

    /** Whether HLSL takes an expression, as it will be printed, for a literal that adapts. */
    public static boolean adapts(Expr expr) {
        if (expr instanceof Expr.Literal literal) {
            String spelling = literal.spelling();
            boolean suffixed = spelling != null && Character.toLowerCase(spelling.charAt(spelling.length() - 1)) == 'f';
            return literal.type().equals(Type.INT) || (literal.type().equals(Type.FLOAT) && !suffixed);
        } else if (expr instanceof Expr.Convert convert) {
            return !convert.written() && adapts(convert.operand());
        } else if (expr instanceof Expr.Ternary choice) {
            return adapts(choice.whenTrue()) && adapts(choice.whenFalse());
        } else if (!expr.type().equals(Type.INT)
                && !expr.type().equals(Type.FLOAT)
                && !expr.type().equals(Type.UINT)) {
            return false;
        } else if (expr instanceof Expr.Binary binary) {
            return adapts(binary.right()) && (binary.op() == BinaryOp.COMMA || adapts(binary.left()));
        } else if (expr instanceof Expr.Intrinsic call) {
            return !call.arguments().isEmpty()
                    && call.arguments().get(0).type().equals(call.type())
                    && call.arguments().stream().allMatch(AdaptingLiterals::adapts);
        }
        return expr instanceof Expr.Unary unary && adapts(unary.operand());
    }

    /** The same value, spelled so that HLSL gives it just its type whatever it stands in. */
    public static Expr exactly(Expr expr) {
        Expr inner = Exprs.unconverted(expr);
        if (inner.type().equals(expr.type()) && !adapts(inner)) {
            return expr;
        }
        if (expr instanceof Expr.Unary unary
                && unary.operand() instanceof Expr.Literal
                && expr.type().equals(Type.FLOAT)) {
            return expr.origin().isWholeMacro()
                    ? new Expr.Convert(expr.type(), expr, true, expr.origin().derived())
                    : Trees.withOperands(unary, List.of(exactly(unary.operand())));
        }
        Expr respelled = respell(inner, expr.type());
        if (respelled != null && respelled.type().equals(Type.FLOAT)) {
            Expr.Literal literal = (Expr.Literal) respelled;
            String spelling = literal.spelling();
            if (spelling != null) {
                return new Expr.Literal(literal.type(), literal.value(), spelling + "f", literal.origin());
            }
        } else if (respelled != null && !adapts(respelled)) {
            return respelled;
        }
        return expr instanceof Expr.Convert convert && !convert.written()
                ? new Expr.Convert(convert.type(), convert.operand(), true, convert.origin())
                : new Expr.Convert(expr.type(), expr, true, expr.origin().derived());
    }

    /** A literal as one of another type with the same value and digits, or null if it cannot be. */
    static @Nullable Expr respell(Expr expr, Type type) {
        if (!(expr instanceof Expr.Literal literal)
                || !(type instanceof Type.Scalar scalar)
                || literal.origin().isWholeMacro()
                || !adapts(literal)) {
            return null;
        } else if (literal.type().equals(type)) {
            return literal;
        } else if (!literal.type().equals(Type.INT) || literal.value() < 0) {
            return null;
        }
        ScalarKind kind = scalar.kind();
        if (kind.isInteger() && kind.bits() >= 32) {
            return new Expr.Literal(scalar, literal.value(), literal.spelling(), literal.origin());
        }
        boolean exact =
                kind.isFloating() && (long) kind.decode(kind.encode((double) literal.value())) == literal.value();
        return exact
                ? new Expr.Literal(
                        scalar, kind.encode((double) literal.value()), literal.value() + ".0", literal.origin())
                : null;
    }

    /** Whether a float literal's digits mean the same number as a double. */
    static boolean isExactAsDouble(Expr expr) {
        if (expr instanceof Expr.Unary unary) {
            return isExactAsDouble(unary.operand());
        }
        return expr instanceof Expr.Literal literal
                && literal.spelling() != null
                && Double.parseDouble(literal.spelling()) == ScalarKind.FLOAT.decode(literal.value());
    }

    /**
     * Whether an adapting float has a literal that a float cannot hold. Where no operand gives it a type, DXC's SPIR-V
     * rounds such a literal toward zero.
     */
    static boolean isInexact(Expr expr) {
        if (expr instanceof Expr.Literal literal) {
            return literal.type().equals(Type.FLOAT)
                    ? literal.spelling() != null && !isExactAsDouble(literal)
                    : (long) (float) literal.value() != literal.value();
        }
        return values(expr).stream().anyMatch(AdaptingLiterals::isInexact);
    }

    /** Whether an adapting value is chosen as the shader runs. DXIL then computes with it in 64 bits. */
    static boolean isChosen(Expr expr) {
        return expr instanceof Expr.Ternary || Trees.operands(expr).stream().anyMatch(AdaptingLiterals::isChosen);
    }

    /** The operands less a condition. */
    private static List<Expr> values(Expr expr) {
        return expr instanceof Expr.Ternary choice
                ? List.of(choice.whenTrue(), choice.whenFalse())
                : Trees.operands(expr);
    }

    /** A bound on the size of an adapting {@code int}. */
    private static double magnitude(Expr expr) {
        if (expr instanceof Expr.Ternary choice) {
            return Math.max(magnitude(choice.whenTrue()), magnitude(choice.whenFalse()));
        }
        OptionalLong value = Constants.integer(expr);
        if (value.isPresent()) {
            return Math.abs((double) value.getAsLong());
        }
        // A product or shift of such values has been given its type, and does not adapt.
        return values(expr).stream().mapToDouble(AdaptingLiterals::magnitude).sum() + 1;
    }

    /** Whether an operation on two adapting {@code int}s gives in 64 bits what 32 cannot hold. */
    static boolean overflows(BinaryOp op, Expr left, Expr right) {
        OptionalLong a = Constants.integer(left);
        OptionalLong b = Constants.integer(right);
        if (a.isEmpty() || b.isEmpty()) {
            return op == BinaryOp.SHIFT_LEFT
                    || op == BinaryOp.MULTIPLY
                    || ((op == BinaryOp.ADD || op == BinaryOp.SUBTRACT)
                            && magnitude(left) + magnitude(right) > Integer.MAX_VALUE);
        }
        long wide =
                switch (op) {
                    case ADD -> a.getAsLong() + b.getAsLong();
                    case SUBTRACT -> a.getAsLong() - b.getAsLong();
                    case MULTIPLY -> a.getAsLong() * b.getAsLong();
                    case SHIFT_LEFT -> a.getAsLong() << Math.min(b.getAsLong(), 32);
                    default -> 0;
                };
        return wide != (int) wide;
    }
}
