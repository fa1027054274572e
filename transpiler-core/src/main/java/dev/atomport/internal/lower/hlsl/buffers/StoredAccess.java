package dev.atomport.internal.lower.hlsl.buffers;

import dev.atomport.internal.layout.Layout;
import dev.atomport.internal.lower.hlsl.PortNodes;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.resources.MatrixOrder;

/** Says which accesses to a place the port can spell as the source did, given how its memory is declared. */
final class StoredAccess {
    private static final int WORD = 4;

    private final StoragePlan plan;

    StoredAccess(StoragePlan plan) {
        this.plan = plan;
    }

    /** Whether one expression reads it. */
    boolean readsWhole(Expr place) {
        BlockForm form = plan.formOf(place);
        if (form == null) {
            return true;
        } else if (form.isByteAddressed()) {
            return isContiguous(place, form);
        }
        return place.type() instanceof Type.Numeric
                || (!isWholeBuffer(place, form)
                        && !isMiscopied(place, form)
                        && plan.types().holdsValues(StoragePlan.storedType(place, form), place.type()));
    }

    /** Whether one assignment writes it, and no byte of padding. */
    boolean writesWhole(Expr place) {
        BlockForm form = plan.formOf(place);
        if (form == null || form.isByteAddressed()) {
            return readsWhole(place);
        }
        Type stored = StoragePlan.storedType(place, form);
        return place.type() instanceof Type.Scalar
                || place.type() instanceof Type.Vector
                || (readsWhole(place) && Types.components(stored) == Types.components(place.type()));
    }

    /** Whether it is still a place of its type, which can be updated or passed as an {@code out} argument. */
    boolean staysPlace(Expr place) {
        BlockForm form = plan.formOf(place);
        if (form == null) {
            return true;
        }
        return !form.isByteAddressed()
                && writesWhole(place)
                && (!(place.type() instanceof Type.Numeric numeric)
                        || numeric.kind() == Types.kind(StoragePlan.storedType(place, form)));
    }

    /** Whether two places may share bytes without being the same place. */
    boolean mayOverlap(Expr one, Expr other) {
        Variable first = PortNodes.rootVariable(one);
        Variable second = PortNodes.rootVariable(other);
        return first != null && !first.equals(second) && plan.aliasesOf(first).contains(second);
    }

    private static boolean isWholeBuffer(Expr place, BlockForm form) {
        return (form.kind() == BlockForm.Kind.ELEMENTS || form.kind() == BlockForm.Kind.SCALARS)
                && place instanceof Expr.Member member
                && member.base() instanceof Expr.Contents;
    }

    /**
     * DXIL copies an array of matrices out of a constant buffer as if they were {@code row_major}, which takes the wrong
     * registers unless they are, or are square.
     */
    private static boolean isMiscopied(Expr place, BlockForm form) {
        return (form.kind() == BlockForm.Kind.CONSTANTS || form.kind() == BlockForm.Kind.LONE_STRUCT)
                && holdsMiscopiedArray(ByteOffsets.layoutOf(place, form));
    }

    private static boolean holdsMiscopiedArray(Layout layout) {
        if (layout.type() instanceof Type.Array && layout.parts().get(0).type() instanceof Type.Matrix matrix) {
            return layout.parts().get(0).order() == MatrixOrder.ACROSS_VECTORS && matrix.vectors() != matrix.size();
        }
        return layout.parts().stream().anyMatch(StoredAccess::holdsMiscopiedArray);
    }

    /** Whether it does whatever its indices are. */
    private static boolean startsAtAWord(Expr place, BlockForm form) {
        if (place instanceof Expr.Member member) {
            return startsAtAWord(member.base(), form)
                    && ByteOffsets.layoutOf(member.base(), form).offsets().get(member.index()) % WORD == 0;
        } else if (place instanceof Expr.Index index) {
            return startsAtAWord(index.base(), form)
                    && ByteOffsets.layoutOf(index.base(), form).stride() % WORD == 0;
        }
        return place instanceof Expr.Contents;
    }

    private static boolean isContiguous(Expr place, BlockForm form) {
        if (!(place.type() instanceof Type.Vector vector)) {
            return place.type() instanceof Type.Scalar;
        } else if (form.kind() == BlockForm.Kind.WORDS) {
            return false;
        } else if (vector.kind().bits() == 8) {
            return vector.components() == WORD && startsAtAWord(place, form);
        } else if (place instanceof Expr.Swizzle swizzle) {
            for (int i = 1; i < vector.components(); i++) {
                if (swizzle.component(i) != swizzle.component(0) + i) {
                    return false;
                }
            }
            return isContiguous(swizzle.base(), form);
        }
        return !(place instanceof Expr.Index index && index.base().type() instanceof Type.Matrix)
                || ByteOffsets.layoutOf(index.base(), form).order() == MatrixOrder.BY_VECTOR;
    }
}
