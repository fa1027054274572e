package dev.atomport.internal.check.hlsl.expressions;

import dev.atomport.internal.check.hlsl.HlslCheckProblem;
import dev.atomport.internal.check.hlsl.HlslUnit;
import dev.atomport.internal.check.hlsl.types.HlslType;
import dev.atomport.internal.check.hlsl.types.HlslTypeResolver;
import dev.atomport.internal.check.hlsl.types.ScalarSubtype;
import dev.atomport.internal.diagnostic.Limits;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.BufferType;
import dev.atomport.internal.tree.EvaluateOnce;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.TextureType;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.constants.Constant;
import dev.atomport.internal.tree.constants.Constants;
import dev.atomport.internal.tree.resources.Pointers;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Implicit conversions and casts. */
public final class HlslConversions {
    private final HlslUnit unit;

    public HlslConversions(HlslUnit unit) {
        this.unit = unit;
    }

    /** The kind in which two numeric operands meet. Unlike in C, an unsigned operand of any width makes it unsigned. */
    ScalarKind meet(Expr left, Expr right) {
        ScalarKind a = kindBeside(left, right);
        ScalarKind b = kindBeside(right, left);
        boolean leftAdapts = unit.subtypes.isLiteral(left);
        boolean rightAdapts = unit.subtypes.isLiteral(right);
        if (leftAdapts != rightAdapts) {
            ScalarKind fixed = leftAdapts ? b : a;
            if ((leftAdapts ? a : b).isFloating() && !fixed.isFloating()) {
                return ScalarKind.FLOAT;
            }
            return fixed == ScalarKind.BOOL ? ScalarKind.INT : fixed;
        }
        return a.isInteger() && b.isInteger()
                ? ScalarKind.integer(Math.max(a.bits(), b.bits()), a.isSignedInteger() && b.isSignedInteger())
                : ScalarKind.common(a, b);
    }

    /** An enum's own sign counts only beside the same enum. */
    private ScalarKind kindBeside(Expr operand, Expr other) {
        ScalarKind kind = Types.kind(operand.type());
        ScalarSubtype subtype = unit.subtypes.of(operand);
        return (kind == ScalarKind.UINT && subtype.isEnum() && !subtype.equals(unit.subtypes.of(other)))
                ? ScalarKind.INT
                : kind;
    }

    boolean isImplicit(Type from, Type to) {
        if (from instanceof Type.Numeric a && to instanceof Type.Numeric b) {
            return reshapes(a, b);
        } else if (isInterchangeable(from, to) || unit.heaps.converts(from, to)) {
            return true;
        } else if (from instanceof BufferType buffer && buffer.content() instanceof StructType content) {
            return isImplicit(content, to);
        } else if (from instanceof StructType a && to instanceof StructType b) {
            return unit.structs.derives(a, b)
                    || unit.pointers.areOneType(a, b)
                    || (unit.isBefore2021() && isLaidOutAlike(a, b));
        }
        return from instanceof Type.Array a
                && to instanceof Type.Array b
                && Types.components(a) == Types.components(b)
                && flattens(a, b);
    }

    /** Whether a value passes as it is: an image's format and an array parameter's missing length do not matter. */
    static boolean isInterchangeable(Type from, Type to) {
        if (from instanceof TextureType a && to instanceof TextureType b) {
            return a.usage() == b.usage()
                    && a.dimension() == b.dimension()
                    && a.arrayed() == b.arrayed()
                    && a.multisampled() == b.multisampled()
                    && a.access() == b.access()
                    && a.texel().equals(b.texel());
        } else if (from instanceof Type.Array a && to instanceof Type.Array b && Types.isHandle(Types.innermost(a))) {
            return (a.length() == b.length() || !b.isSized()) && isInterchangeable(a.element(), b.element());
        }
        return from.equals(to);
    }

    private static boolean isLaidOutAlike(Type a, Type b) {
        return Types.components(a) == Types.components(b)
                && Types.components(a) <= Limits.SPELLED_COMPONENTS
                && flattens(a, b)
                && Constants.kinds(a).equals(Constants.kinds(b));
    }

    private static boolean flattens(Type from, Type to) {
        return HlslTypeResolver.isData(from) && HlslTypeResolver.isData(to);
    }

    private static boolean reshapes(Type.Numeric from, Type.Numeric to) {
        if (from.components() == 1 || to.components() == 1) {
            return true;
        } else if (from instanceof Type.Matrix a && to instanceof Type.Matrix b) {
            return b.vectors() <= a.vectors() && b.size() <= a.size();
        }
        return (isLine(from) && isLine(to))
                ? to.components() <= from.components()
                : to.components() == from.components();
    }

    private static boolean isLine(Type.Numeric type) {
        return !(type instanceof Type.Matrix matrix) || matrix.vectors() == 1 || matrix.size() == 1;
    }

    /** Bools as the ints that DXC makes of {@code a & b}. Where bools are wanted again, no conversion remains. */
    static Expr promoted(Expr bools) {
        return Exprs.convert(bools, ((Type.Numeric) bools.type()).withKind(ScalarKind.INT));
    }

    /** The bools that a value was {@link #promoted} from, or else the value. */
    static Expr unpromoted(Expr value) {
        return value instanceof Expr.Convert convert
                        && !convert.written()
                        && convert.operand().type() instanceof Type.Numeric own
                        && own.kind() == ScalarKind.BOOL
                        && own.withKind(ScalarKind.INT).equals(convert.type())
                ? convert.operand()
                : value;
    }

    public Expr implicit(Expr value, Type to) {
        Type from = value.type();
        if (!isImplicit(from, to)) {
            throw HlslCheckProblem.NO_CONVERSION.refuse(value.origin(), from, to);
        } else if (to instanceof Type.Numeric numeric) {
            return Exprs.convert(unit.literals.settle(unpromoted(value), numeric.kind()), to);
        } else if (unit.heaps.converts(from, to)) {
            return unit.heaps.resource(value, to);
        } else if (!from.equals(to) && unit.pointers.areOneType(from, to)) {
            return Pointers.to(to, Pointers.addressOf(value), value.origin().derived());
        }
        return isInterchangeable(from, to)
                ? value
                : aggregate(value, to, value.origin().derived());
    }

    /** A numeric value with its shape and another kind. */
    public Expr toKind(Expr value, ScalarKind kind) {
        return implicit(value, numeric(value, kind.spelling()).withKind(kind));
    }

    /** A scalar integer, which keeps its kind if it has one. */
    public Expr toIndex(Expr value) {
        ScalarKind kind = numeric(value, "an index").kind();
        boolean keeps = kind.isInteger() && !(unit.subtypes.isLiteral(value) && kind.bits() == 64);
        return implicit(value, keeps ? new Type.Scalar(kind) : Type.UINT);
    }

    private static Type.Numeric numeric(Expr value, String wanted) {
        if (value.type() instanceof Type.Numeric numeric) {
            return numeric;
        }
        throw HlslCheckProblem.NO_CONVERSION.refuse(value.origin(), value.type(), wanted);
    }

    /** {@code (to) value}. */
    Expr cast(Expr value, HlslType target, Origin origin) {
        Type from = value.type();
        Type to = target.type();
        Expr address = unit.pointers.cast(value, to, origin);
        if (address != null) {
            return address;
        } else if (to instanceof Type.None) {
            List<Stmt> effects = EvaluateOnce.hasSideEffects(value) ? List.of(Exprs.evaluate(value)) : List.of();
            return new Expr.Sequence(effects, null, origin);
        } else if (from instanceof Type.Numeric a && to instanceof Type.Numeric b && reshapes(a, b)) {
            Expr settled = unit.literals.settle(unpromoted(value), b.kind());
            return unit.subtypes.mark(
                    unit.matrixOrders.mark(new Expr.Convert(to, settled, true, origin), target), target.subtype());
        } else if (isInterchangeable(from, to)) {
            return value;
        } else if (unit.heaps.converts(from, to)) {
            return unit.subtypes.mark(Trees.withOrigin(unit.heaps.resource(value, to), origin), target.subtype());
        } else if (from instanceof StructType struct && unit.structs.hasConversionOperator(struct)) {
            throw HlslCheckProblem.NOT_PORTED.refuse(origin, "a conversion operator", "call a named method");
        }
        return unit.subtypes.mark(aggregate(value, to, origin), target.subtype());
    }

    /** What a variable without an initialiser starts as, if it is static. Resources have no such value. */
    public static @Nullable Expr zero(Type type, Origin cause) {
        return HlslTypeResolver.isData(type) ? Exprs.convert(Exprs.integer(0, cause), type) : null;
    }

    private Expr aggregate(Expr operand, Type to, Origin origin) {
        Expr value = MemberAccess.opened(operand);
        Type from = value.type();
        if (from instanceof StructType a && to instanceof StructType b && unit.structs.derives(a, b)) {
            return unit.members.upcast(value, b);
        } else if (from instanceof Type.Scalar && HlslTypeResolver.isData(to)) {
            Constant constant = Constants.evaluate(value);
            if ((constant != null && constant.scalar() == 0) || !unit.structs.hasBitFields(to)) {
                return new Expr.Convert(to, value, true, origin);
            }
        }
        return new Flattening(unit, origin).cast(value, to);
    }
}
