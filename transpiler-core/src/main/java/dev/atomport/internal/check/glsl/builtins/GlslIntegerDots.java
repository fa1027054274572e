package dev.atomport.internal.check.glsl.builtins;

import dev.atomport.internal.check.glsl.expressions.GlslCall;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.BinaryOp;
import dev.atomport.internal.tree.EvaluateOnce;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.UnaryOp;
import dev.atomport.internal.tree.builtins.Builtin;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The functions of GL_EXT_integer_dot_product. Each operand is extended by its own sign, and the result is signed unless
 * both are unsigned.
 *
 * <pre>{@code
 * dotPacked4x8EXT(a, b)  =>  dot4add_i8packed(a, b, 0)
 * dotEXT(bytes, shorts)  =>  dot(int4(bytes), int4(shorts))
 * }</pre>
 */
final class GlslIntegerDots {
    private GlslIntegerDots() {}

    /** The call, or null if none of them has the name. */
    static @Nullable Expr call(GlslCall call) {
        return switch (call.name()) {
            case "dotEXT", "dotPacked4x8EXT" -> {
                call.requireCount(2);
                yield product(call, call.origin());
            }
            case "dotAccSatEXT", "dotPacked4x8AccSatEXT" -> {
                call.requireCount(3);
                Expr product = product(call, call.origin().derived());
                yield saturatedSum(product, call.argument(2, product.type()), call.origin());
            }
            default -> null;
        };
    }

    private static Expr product(GlslCall call, Origin origin) {
        boolean packed = call.name().contains("Packed");
        if (!(call.argument(0).type() instanceof Type.Numeric left
                        && left.kind().isInteger())
                || !(call.argument(1).type() instanceof Type.Numeric right
                        && right.kind().isInteger())
                || left.components() != right.components()
                || packed != (left.components() == 1)) {
            throw call.mismatch();
        }
        boolean signed = left.kind().isSignedInteger() || right.kind().isSignedInteger();
        ScalarKind kind = ScalarKind.integer(
                Math.max(32, Math.max(left.kind().bits(), right.kind().bits())), signed);
        Type result = new Type.Scalar(kind);
        if (packed && kind.bits() > 32) {
            throw call.mismatch();
        } else if (packed && left.kind().isSignedInteger() == right.kind().isSignedInteger()) {
            List<Expr> arguments = List.of(
                    Exprs.convert(call.argument(0), Type.UINT),
                    Exprs.convert(call.argument(1), Type.UINT),
                    Exprs.number(kind, 0, origin));
            return new Expr.Intrinsic(signed ? Builtin.DOT4_ADD_I8 : Builtin.DOT4_ADD_U8, arguments, result, origin);
        }
        return new Expr.Intrinsic(
                Builtin.DOT,
                List.of(extended(call.argument(0), kind), extended(call.argument(1), kind)),
                result,
                origin);
    }

    /** A vector, or the bytes of a word, with components of a kind. */
    private static Expr extended(Expr operand, ScalarKind kind) {
        Expr vector = operand;
        if (operand.type() instanceof Type.Scalar word) {
            boolean signed = word.kind().isSignedInteger();
            Expr whole = Exprs.convert(operand, signed ? Type.INT : Type.UINT);
            vector = new Expr.Intrinsic(
                    Builtin.REPACK,
                    List.of(whole),
                    Types.vector(ScalarKind.integer(8, signed), 4),
                    operand.origin().derived());
        }
        return Exprs.cast(vector, ((Type.Numeric) vector.type()).withKind(kind));
    }

    /** The sum, held within its type by first limiting the accumulator to what can be added without overflow. */
    private static Expr saturatedSum(Expr product, Expr accumulator, Origin origin) {
        EvaluateOnce once = new EvaluateOnce();
        Origin cause = origin.derived();
        ScalarKind kind = Types.kind(product.type());
        Expr held = once.hold(product, "product");
        Expr limited;
        if (kind.isSignedInteger()) {
            long most = Long.MAX_VALUE >>> (Long.SIZE - kind.bits());
            Expr zero = Exprs.number(kind, 0, cause);
            Expr least = Exprs.binary(
                    BinaryOp.SUBTRACT, Exprs.number(kind, -most, cause), Exprs.number(kind, 1, cause), cause);
            Expr low = Exprs.binary(BinaryOp.SUBTRACT, least, of(Builtin.MIN, held, zero), cause);
            Expr high = Exprs.binary(
                    BinaryOp.SUBTRACT, Exprs.number(kind, most, cause), of(Builtin.MAX, held, zero), cause);
            limited = of(Builtin.CLAMP, accumulator, low, high);
        } else {
            limited = of(Builtin.MIN, accumulator, new Expr.Unary(UnaryOp.COMPLEMENT, held, cause));
        }
        return once.finish(Exprs.binary(BinaryOp.ADD, held, limited, cause), origin);
    }

    private static Expr of(Builtin builtin, Expr... arguments) {
        return new Expr.Intrinsic(
                builtin,
                List.of(arguments),
                arguments[0].type(),
                arguments[0].origin().derived());
    }
}
