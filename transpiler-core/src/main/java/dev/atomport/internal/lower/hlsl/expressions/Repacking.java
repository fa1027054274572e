package dev.atomport.internal.lower.hlsl.expressions;

import dev.atomport.internal.lower.hlsl.PortNodes;
import dev.atomport.internal.tree.BinaryOp;
import dev.atomport.internal.tree.EvaluateOnce;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * Spells the same bytes as integers of another width with shifts.
 *
 * <pre>{@code
 * packUint2x32(v)  =>  uint64_t(v.x) | uint64_t(v.y) << 32
 * }</pre>
 */
final class Repacking {
    private Repacking() {}

    static Expr expand(Expr.Intrinsic call) {
        EvaluateOnce once = new EvaluateOnce();
        Expr value = once.value(call.arguments().get(0), "packed");
        Type.Numeric to = (Type.Numeric) call.type();
        Type.Scalar scalar = new Type.Scalar(to.kind());
        int ratio = to.kind().bits() / Types.kind(value.type()).bits();
        List<Expr> parts = new ArrayList<>();
        for (int i = 0; i < to.components(); i++) {
            parts.add(ratio > 0 ? joined(value, i * ratio, ratio, scalar) : piece(value, i, scalar));
        }
        Expr result = parts.size() == 1 ? parts.get(0) : PortNodes.construct(to, parts, call.origin());
        return once.finish(result, call.origin());
    }

    private static Expr joined(Expr value, int first, int count, Type.Scalar wide) {
        int bits = Types.kind(value.type()).bits();
        Type unsigned = new Type.Scalar(ScalarKind.integer(bits, false));
        Expr result = null;
        for (int i = 0; i < count; i++) {
            Expr part = Exprs.cast(Exprs.cast(Exprs.components(value, first + i, 1), unsigned), wide);
            result = result == null
                    ? part
                    : PortNodes.binary(BinaryOp.BIT_OR, result, PortNodes.binary(BinaryOp.SHIFT_LEFT, part, i * bits));
        }
        return Objects.requireNonNull(result);
    }

    private static Expr piece(Expr value, int position, Type.Scalar narrow) {
        int pieces = Types.kind(value.type()).bits() / narrow.kind().bits();
        Expr whole = Exprs.components(value, position / pieces, 1);
        int shift = position % pieces * narrow.kind().bits();
        return Exprs.cast(shift == 0 ? whole : PortNodes.binary(BinaryOp.SHIFT_RIGHT, whole, shift), narrow);
    }
}
