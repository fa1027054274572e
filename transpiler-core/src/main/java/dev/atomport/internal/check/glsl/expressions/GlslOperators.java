package dev.atomport.internal.check.glsl.expressions;

import dev.atomport.internal.check.PreciseValues;
import dev.atomport.internal.check.glsl.GlslCheckProblem;
import dev.atomport.internal.check.glsl.GlslTypeNames;
import dev.atomport.internal.check.glsl.declarations.GlslTypes;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.BinaryOp;
import dev.atomport.internal.tree.EvaluateOnce;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Qualifier;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.UnaryOp;
import dev.atomport.internal.tree.builtins.Builtin;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The operators (5.8 to 5.10), on operands that are already checked. */
public final class GlslOperators {
    private GlslOperators() {}

    static Expr unary(String symbol, boolean postfix, Expr operand, Origin origin) {
        UnaryOp op =
                switch (symbol) {
                    case "+" -> UnaryOp.PLUS;
                    case "-" -> UnaryOp.NEGATE;
                    case "!" -> UnaryOp.NOT;
                    case "~" -> UnaryOp.COMPLEMENT;
                    case "++" -> postfix ? UnaryOp.POST_INCREMENT : UnaryOp.PRE_INCREMENT;
                    default -> postfix ? UnaryOp.POST_DECREMENT : UnaryOp.PRE_DECREMENT;
                };
        boolean fits = operand.type() instanceof Type.Numeric type
                && switch (op) {
                    case NOT -> type.equals(Type.BOOL);
                    case COMPLEMENT -> type.kind().isInteger();
                    default -> type.kind() != ScalarKind.BOOL;
                };
        if (!fits) {
            throw GlslCheckProblem.OPERANDS.refuse(origin, symbol, GlslTypeNames.spell(operand.type()));
        }
        return new Expr.Unary(op, op.assigns() ? GlslPlaces.requireWritable(operand) : operand, origin);
    }

    static Expr binary(String symbol, Expr left, Expr right, Origin origin) {
        BinaryOp op = symbol.equals("^^") ? BinaryOp.NOT_EQUAL : BinaryOp.of(symbol);
        Expr result;
        if (symbol.equals("=")) {
            result = assign(left, right, origin);
        } else if (op == null) {
            result = compound(
                    Objects.requireNonNull(BinaryOp.of(symbol.substring(0, symbol.length() - 1))), left, right, origin);
        } else if (op == BinaryOp.COMMA) {
            result = Exprs.binary(op, left, right, origin);
        } else if (op.shortCircuits() || symbol.equals("^^")) {
            result = left.type().equals(Type.BOOL) && right.type().equals(Type.BOOL)
                    ? Exprs.binary(op, left, right, origin)
                    : null;
        } else if (op == BinaryOp.EQUAL || op == BinaryOp.NOT_EQUAL) {
            result = equality(op, left, right, origin);
        } else {
            result = arithmetic(op, left, right, origin);
        }
        if (result == null) {
            throw GlslCheckProblem.OPERANDS.refuse(
                    origin, symbol, GlslTypeNames.spell(left.type()) + " and " + GlslTypeNames.spell(right.type()));
        }
        return result;
    }

    private static @Nullable Expr assign(Expr target, Expr value, Origin origin) {
        GlslPlaces.requireWritable(target);
        return isData(target.type())
                ? new Expr.Assign(null, target, stored(target, GlslConversions.implicit(value, target.type())), origin)
                : null;
    }

    /** HLSL has no precise memory, so what is stored in a block's precise member is made precise on the way. */
    private static Expr stored(Expr target, Expr value) {
        if (!(Exprs.root(target) instanceof Expr.Contents block)) {
            return value;
        }
        boolean wholly = Exprs.root(block.buffer()) instanceof Expr.Ref ref
                && ref.variable().has(Qualifier.PRECISE);
        Expr part = target;
        while (part instanceof Expr.Member || part instanceof Expr.Index || part instanceof Expr.Swizzle) {
            if (part instanceof Expr.Member member
                    && (wholly || member.field().qualifiers().contains(Qualifier.PRECISE))) {
                return PreciseValues.hold(value, member.field().name() + "Value");
            }
            part = Trees.operands(part).get(0);
        }
        return value;
    }

    private static boolean isData(Type type) {
        return !type.equals(Type.VOID) && !GlslTypes.isUnsized(type) && !Types.contains(type, Types::isOpaque);
    }

    private static @Nullable Expr compound(BinaryOp op, Expr target, Expr value, Origin origin) {
        Expr computed = arithmetic(op, GlslPlaces.requireWritable(target), value, origin);
        if (computed == null || !computed.type().equals(target.type())) {
            return null;
        } else if (computed instanceof Expr.Binary binary) {
            return new Expr.Assign(op, target, stored(target, binary.right()), origin);
        }
        // The tree's *= works by component, so v *= m becomes v = v * m.
        EvaluateOnce once = new EvaluateOnce();
        Expr factor = ((Expr.Intrinsic) computed).arguments().get(1);
        boolean effects = EvaluateOnce.hasSideEffects(factor);
        Expr place = once.place(target, effects);
        List<Expr> factors = List.of(
                Trees.withOrigin(place, place.origin().derived()), effects ? once.hold(factor, "factor") : factor);
        Expr product = new Expr.Intrinsic(Builtin.COLUMN_PRODUCT, factors, target.type(), origin.derived());
        return once.finish(new Expr.Assign(null, place, product, origin), origin);
    }

    private static @Nullable Expr equality(BinaryOp op, Expr left, Expr right, Origin origin) {
        Type type = commonType(left.type(), right.type());
        if (type == null || !isData(type)) {
            return null;
        }
        BinaryOp whole = op == BinaryOp.EQUAL ? BinaryOp.ALL_EQUAL : BinaryOp.ANY_NOT_EQUAL;
        return Exprs.binary(
                type instanceof Type.Scalar ? op : whole,
                GlslConversions.convert(left, type),
                GlslConversions.convert(right, type),
                origin);
    }

    /** The one of two types that the other converts to, or null. */
    public static @Nullable Type commonType(Type a, Type b) {
        if (GlslConversions.cost(b, a) != GlslConversions.IMPOSSIBLE) {
            return a;
        }
        return GlslConversions.cost(a, b) != GlslConversions.IMPOSSIBLE ? b : null;
    }

    private static @Nullable Expr arithmetic(BinaryOp op, Expr left, Expr right, Origin origin) {
        if (!(left.type() instanceof Type.Numeric a && right.type() instanceof Type.Numeric b)) {
            return null;
        } else if (op.isShift()) {
            Type.Numeric count = a.withKind(b.kind());
            boolean fits =
                    a.kind().isInteger() && b.kind().isInteger() && (b instanceof Type.Scalar || b.equals(count));
            return fits ? Exprs.binary(op, left, Exprs.convert(right, count), origin) : null;
        }
        ScalarKind kind = GlslConversions.common(a.kind(), b.kind());
        if (kind == null || kind == ScalarKind.BOOL || (needsIntegers(op) && !kind.isInteger())) {
            return null;
        }
        boolean scalar = a instanceof Type.Scalar || b instanceof Type.Scalar;
        if (op == BinaryOp.MULTIPLY && !scalar && (a instanceof Type.Matrix || b instanceof Type.Matrix)) {
            return product(Exprs.convert(left, a.withKind(kind)), Exprs.convert(right, b.withKind(kind)), origin);
        }
        Type.Numeric type = (a instanceof Type.Scalar ? b : a).withKind(kind);
        if ((!scalar && !type.equals(b.withKind(kind))) || (op.isComparison() && !(type instanceof Type.Scalar))) {
            return null;
        }
        return Exprs.binary(op, GlslConversions.convert(left, type), GlslConversions.convert(right, type), origin);
    }

    private static boolean needsIntegers(BinaryOp op) {
        return op == BinaryOp.REMAINDER || op == BinaryOp.BIT_AND || op == BinaryOp.BIT_OR || op == BinaryOp.BIT_XOR;
    }

    /** A vector is a row on the left, and a column on the right. */
    private static @Nullable Expr product(Expr left, Expr right, Origin origin) {
        Type.Numeric a = (Type.Numeric) left.type();
        Type.Numeric b = (Type.Numeric) right.type();
        int leftColumns = a instanceof Type.Matrix matrix ? matrix.vectors() : a.components();
        int rightRows = b instanceof Type.Matrix matrix ? matrix.size() : b.components();
        if (leftColumns != rightRows) {
            return null;
        }
        int rows = a.components() / leftColumns;
        int columns = b.components() / rightRows;
        Type type = rows == 1 || columns == 1
                ? Types.vector(a.kind(), rows * columns)
                : new Type.Matrix(a.kind(), columns, rows);
        return new Expr.Intrinsic(Builtin.COLUMN_PRODUCT, List.of(left, right), type, origin);
    }

    static Expr ternary(Expr condition, Expr whenTrue, Expr whenFalse, Origin origin) {
        Type type = commonType(whenTrue.type(), whenFalse.type());
        if (type == null || Types.isOpaque(Types.innermost(type)) || GlslTypes.isUnsized(type)) {
            throw GlslCheckProblem.OPERANDS.refuse(
                    origin,
                    "?:",
                    GlslTypeNames.spell(whenTrue.type()) + " and " + GlslTypeNames.spell(whenFalse.type()));
        }
        return new Expr.Ternary(
                GlslConversions.implicit(condition, Type.BOOL),
                GlslConversions.convert(whenTrue, type),
                GlslConversions.convert(whenFalse, type),
                origin);
    }
}
