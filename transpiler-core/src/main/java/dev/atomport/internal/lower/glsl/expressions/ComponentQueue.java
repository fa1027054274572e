package dev.atomport.internal.lower.glsl.expressions;

import dev.atomport.internal.lower.glsl.GlslExprs;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Deals the components of some values out, in order, to values of other types. What fits is kept in one piece. */
final class ComponentQueue {
    private final Deque<Expr> pieces = new ArrayDeque<>();
    private final Origin cause;

    /** Each of the values must be one that {@link GlslExprs#part} may take apart. */
    ComponentQueue(List<Expr> values, Origin cause) {
        this.pieces.addAll(values);
        this.cause = cause;
    }

    /** A value of a type from the next components. */
    Expr take(Type type) {
        while (!pieces.isEmpty() && mustSplit(pieces.element().type(), type)) {
            splitFirst();
        }
        if (!pieces.isEmpty() && isConvertible(pieces.element().type(), type)) {
            return Exprs.convert(pieces.remove(), type);
        } else if (type instanceof Type.Vector || type instanceof Type.Scalar) {
            return vector((Type.Numeric) type);
        }
        List<Expr> parts = new ArrayList<>();
        for (int i = 0; i < Types.partCount(type); i++) {
            parts.add(take(GlslExprs.partType(type, i)));
        }
        return GlslExprs.construct(type, parts, cause);
    }

    private Expr vector(Type.Numeric type) {
        List<Expr> parts = new ArrayList<>();
        for (int missing = type.components(); missing > 0; ) {
            while (isAggregate(pieces.element().type())) {
                splitFirst();
            }
            Expr piece = pieces.remove();
            int size = Types.partCount(piece.type());
            if (size > missing) {
                pieces.addFirst(GlslExprs.components(piece, missing, size - missing));
                piece = GlslExprs.components(piece, 0, missing);
            }
            parts.add(GlslExprs.toKind(piece, type.kind()));
            missing -= Math.min(size, missing);
        }
        return parts.size() == 1 ? parts.get(0) : GlslExprs.construct(type, parts, cause);
    }

    private void splitFirst() {
        Expr whole = pieces.remove();
        for (int i = Types.partCount(whole.type()) - 1; i >= 0; i--) {
            pieces.addFirst(GlslExprs.part(whole, i));
        }
    }

    private static boolean mustSplit(Type piece, Type wanted) {
        long available = Types.components(piece);
        return isAggregate(piece)
                && !isConvertible(piece, wanted)
                && (available == 0 || available >= Types.components(wanted));
    }

    private static boolean isConvertible(Type piece, Type wanted) {
        return piece.equals(wanted)
                || (Types.isHandle(piece) && Types.isHandle(wanted))
                || (piece instanceof Type.Numeric from
                        && wanted instanceof Type.Numeric to
                        && from.withKind(to.kind()).equals(to));
    }

    private static boolean isAggregate(Type type) {
        return type instanceof StructType || type instanceof Type.Array || type instanceof Type.Matrix;
    }
}
