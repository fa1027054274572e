package dev.atomport.internal.check.glsl.expressions;

import dev.atomport.internal.check.glsl.GlslCheckProblem;
import dev.atomport.internal.check.glsl.GlslTypeNames;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.TextureType;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.constants.Constants;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** The implicit conversions (4.1.10, and GL_EXT_shader_explicit_arithmetic_types), and how overloads rank them (6.1). */
public final class GlslConversions {
    public static final int IMPOSSIBLE = Integer.MAX_VALUE;

    private GlslConversions() {}

    public static boolean converts(ScalarKind from, ScalarKind to) {
        if (from == to) {
            return true;
        } else if (from == ScalarKind.BOOL || to == ScalarKind.BOOL) {
            return false;
        } else if (to.isFloating()) {
            return from.bits() <= to.bits();
        }
        return from.isInteger() && (from.bits() < to.bits() || (from.bits() == to.bits() && from.isSignedInteger()));
    }

    /** 0 for the same type, more for a worse conversion, and {@link #IMPOSSIBLE} for none. */
    public static int cost(Type from, Type to) {
        if (matches(from, to)) {
            return 0;
        }
        if (!(from instanceof Type.Numeric source && to instanceof Type.Numeric target)
                || !source.withKind(target.kind()).equals(target)
                || !converts(source.kind(), target.kind())) {
            return IMPOSSIBLE;
        }
        if (source.kind().isFloating()) {
            return source.kind().bits() * 2 == target.kind().bits() ? 1 : 2;
        }
        return switch (target.kind()) {
            case INT -> 1;
            case HALF, FLOAT -> 3;
            case DOUBLE -> 4;
            default -> 2;
        };
    }

    /** Whether two types are one to GLSL, for which an image's format and access are no part of its type. */
    public static boolean matches(Type a, Type b) {
        if (a instanceof TextureType first && b instanceof TextureType second) {
            return GlslTypeNames.spell(first).equals(GlslTypeNames.spell(second));
        } else if (a instanceof Type.Array first && b instanceof Type.Array second) {
            return first.length() == second.length() && matches(first.element(), second.element());
        }
        return a.equals(b);
    }

    public static Expr implicit(Expr value, Type type) {
        int cost = cost(value.type(), type);
        if (cost == IMPOSSIBLE) {
            throw GlslCheckProblem.CONVERSION.refuse(
                    value.origin(), GlslTypeNames.spell(value.type()), GlslTypeNames.spell(type));
        }
        return cost == 0 ? value : convert(value, type);
    }

    /** An unwritten conversion that is known to be allowed. A literal such as 0xFFFFFFFF turns back into its bits. */
    public static Expr convert(Expr value, Type type) {
        if (value instanceof Expr.Convert wrapped
                && !wrapped.written()
                && wrapped.operand() instanceof Expr.Literal bits
                && bits.type().kind().isUnsignedInteger()
                && bits.type().kind().bits() == Types.kind(wrapped.type()).bits()
                && type instanceof Type.Numeric target
                && target.kind() == bits.type().kind()) {
            return Exprs.convert(bits, type);
        }
        return Exprs.convert(value, type);
    }

    /** The kind that one of two converts the other to, or null. */
    static @Nullable ScalarKind common(ScalarKind a, ScalarKind b) {
        return converts(a, b) ? b : converts(b, a) ? a : null;
    }

    public static Expr requireInteger(Expr value, String what) {
        if (!(value.type() instanceof Type.Scalar scalar && scalar.kind().isInteger())) {
            throw GlslCheckProblem.NOT_AN_INTEGER.refuse(value.origin(), what, GlslTypeNames.spell(value.type()));
        }
        return value;
    }

    /** The value of an integer constant within bounds. */
    public static int constant(Expr value, String what, int least, int most) {
        OptionalLong number = Constants.integer(requireInteger(value, what));
        if (number.isEmpty()) {
            throw GlslCheckProblem.NOT_CONSTANT.refuse(value.origin(), what);
        } else if (number.getAsLong() < least || number.getAsLong() > most) {
            throw GlslCheckProblem.OUT_OF_RANGE.refuse(value.origin(), what, number.getAsLong(), least, most);
        }
        return (int) number.getAsLong();
    }
}
