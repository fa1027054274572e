package dev.atomport.internal.lower.hlsl.expressions;

import dev.atomport.internal.lower.hlsl.PortNodes;
import dev.atomport.internal.lower.hlsl.targets.ShaderModel;
import dev.atomport.internal.tree.BinaryOp;
import dev.atomport.internal.tree.EvaluateOnce;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.builtins.Builtin;
import dev.atomport.internal.tree.constants.Constants;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * Spells the same bytes as integers of another width with shifts.
 *
 * <pre>{@code
 * packUint2x32(v)  =>  uint64_t(v.x) | uint64_t(v.y) << 32
 * unpack8(word)    =>  unpack_u8u32(word)
 * }</pre>
 */
final class Repacking {
    private Repacking() {}

    /** {@code dot4add_i8packed} and {@code dot4add_u8packed}, for Shader Models before 6.4. */
    static Expr byteDot(Expr.Intrinsic call, ShaderModel model) {
        ScalarKind kind = Types.kind(call.type());
        Type bytes = Types.vector(ScalarKind.integer(8, kind.isSignedInteger()), 4);
        List<Expr> vectors = new ArrayList<>();
        for (Expr word : call.arguments().subList(0, 2)) {
            Expr.Intrinsic unpack = new Expr.Intrinsic(
                    Builtin.REPACK, List.of(word), bytes, word.origin().derived());
            vectors.add(Exprs.convert(expand(unpack, model), Types.vector(kind, 4)));
        }
        Expr product = new Expr.Intrinsic(Builtin.DOT, vectors, call.type(), call.origin());
        Expr start = call.arguments().get(2);
        return start instanceof Expr.Literal zero && zero.value() == 0
                ? product
                : PortNodes.binary(BinaryOp.ADD, product, start);
    }

    static Expr expand(Expr.Intrinsic call, ShaderModel model) {
        Expr operand = call.arguments().get(0);
        Type.Numeric to = (Type.Numeric) call.type();
        if (model.has(66) && to.kind().bits() == 8 && to.components() == 4) {
            boolean signed = to.kind().isSignedInteger();
            Type wide = to.withKind(ScalarKind.integer(32, signed));
            Builtin unpack = signed ? Builtin.UNPACK_S8S32 : Builtin.UNPACK_U8U32;
            Expr bytes = PortNodes.intrinsic(unpack, wide, call.origin().derived(), Exprs.convert(operand, Type.UINT));
            return new Expr.Convert(to, bytes, false, call.origin());
        }
        EvaluateOnce once = new EvaluateOnce();
        // Arithmetic is cheap to repeat, but not to read several times.
        Expr value = Exprs.unconverted(operand) instanceof Expr.Binary && Constants.evaluate(operand) == null
                ? once.hold(operand, "packed")
                : once.value(operand, "packed");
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
