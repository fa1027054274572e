package dev.atomport.internal.check.hlsl.expressions;

import dev.atomport.internal.check.hlsl.types.ScalarSubtype;
import dev.atomport.internal.tree.BufferType;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import java.util.Objects;

/** DXC's ranking of conversions. A call takes the overload whose arguments' costs add up to the least. */
final class ConversionCost {
    static final long IMPOSSIBLE = Long.MAX_VALUE;

    /** From cheap to dear. One of a kind outweighs any number of the cheaper ones. */
    private enum Step {
        /** Between an enum, a packed type or a vector of one and the plain scalar. */
        RENAME(0),
        SPLAT(1),
        NARROW(2),
        PROMOTE(3),
        TO_SIGNED(4),
        TO_UNSIGNED(5),
        CAST_DOWN(6),
        CAST_UP(7),
        TRUNCATE(8);

        private final long cost;

        Step(int rank) {
            this.cost = 1L << (6 * rank);
        }
    }

    /** A scalar kind as DXC sees it. */
    private record Element(ScalarKind kind, ScalarSubtype.Precision precision) {
        boolean isSameAs(Element other) {
            return kind == other.kind && precision == other.precision;
        }

        boolean isLiteral() {
            return precision == ScalarSubtype.Precision.LITERAL;
        }

        /** Orders the widths within integers, and within floats. */
        int width() {
            return switch (precision) {
                case LITERAL -> 0;
                case MINIMUM -> 15;
                case PARTIAL -> 31;
                case FULL -> kind == ScalarKind.BOOL ? 0 : kind.bits();
            };
        }

        boolean isFamilyOf(Element other) {
            return kind != ScalarKind.BOOL
                    && other.kind != ScalarKind.BOOL
                    && kind.isFloating() == other.kind.isFloating();
        }
    }

    private ConversionCost() {}

    /** The cost of a conversion that is known to be possible. */
    static long of(Type from, ScalarSubtype fromSubtype, Type to, ScalarSubtype toSubtype) {
        if (!(Types.innermost(from) instanceof Type.Numeric a && Types.innermost(to) instanceof Type.Numeric b)) {
            Type held = from instanceof BufferType buffer && to instanceof StructType ? buffer.content() : from;
            boolean same = HlslConversions.isInterchangeable(held, to);
            return !same ? Step.CAST_UP.cost : held.equals(to) && fromSubtype.equals(toSubtype) ? 0 : Step.RENAME.cost;
        }
        long cost =
                elements(new Element(a.kind(), fromSubtype.precision()), new Element(b.kind(), toSubtype.precision()));
        if (a.components() != b.components()) {
            return cost + (a.components() < b.components() ? Step.SPLAT.cost : Step.TRUNCATE.cost);
        }
        boolean renamed =
                !a.withKind(b.kind()).equals(b) || !Objects.equals(fromSubtype.nominal(), toSubtype.nominal());
        return cost + (renamed ? Step.RENAME.cost : 0);
    }

    /** A conversion is ranked in two legs, by way of the kind in which its two ends would meet. */
    private static long elements(Element from, Element to) {
        Element between = meet(from, to);
        long cost = leg(to, between, Step.NARROW, Step.CAST_DOWN, Step.TO_SIGNED)
                + leg(between, from, Step.PROMOTE, Step.CAST_UP, Step.TO_UNSIGNED);
        boolean natural = to.precision() == ScalarSubtype.Precision.FULL
                && to.kind() == (from.kind().isFloating() ? ScalarKind.FLOAT : ScalarKind.INT);
        return from.isLiteral() && !natural ? cost + Step.RENAME.cost : cost;
    }

    private static long leg(Element left, Element right, Step promotion, Step cast, Step signChange) {
        if (left.isSameAs(right)
                || (right.isLiteral()
                        && left.isFamilyOf(right)
                        && left.precision() != ScalarSubtype.Precision.MINIMUM)) {
            return 0;
        } else if (!left.isFamilyOf(right) || right.isLiteral() || left.width() < right.width()) {
            return cast.cost;
        }
        return left.width() > right.width() ? promotion.cost : signChange.cost;
    }

    private static Element meet(Element from, Element to) {
        Element met = widerOf(from, to);
        boolean staysPartial = from.isSameAs(to) || from.width() == 0 || to.width() == 0;
        return (met.precision() == ScalarSubtype.Precision.PARTIAL && !staysPartial)
                ? new Element(met.kind(), ScalarSubtype.Precision.FULL)
                : met;
    }

    private static Element widerOf(Element from, Element to) {
        if (from.kind().isFloating() != to.kind().isFloating()) {
            Element real = from.kind().isFloating() ? from : to;
            return real.isLiteral() ? new Element(ScalarKind.FLOAT, ScalarSubtype.Precision.FULL) : real;
        } else if (from.isLiteral() && to.kind() == ScalarKind.BOOL) {
            return new Element(ScalarKind.INT, ScalarSubtype.Precision.FULL);
        }
        Element wider = from.width() > to.width() ? from : to;
        boolean unsigned = (!from.isLiteral() && from.kind().isUnsignedInteger())
                || to.kind().isUnsignedInteger();
        return unsigned ? new Element(ScalarKind.integer(wider.kind().bits(), false), wider.precision()) : wider;
    }
}
