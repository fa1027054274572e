package dev.atomport.internal.lower.hlsl;

import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.AtomicOp;
import dev.atomport.internal.tree.BinaryOp;
import dev.atomport.internal.tree.Builtin;
import dev.atomport.internal.tree.EvaluateOnce;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import java.util.ArrayList;
import java.util.List;

/**
 * HLSL's only atomics on floats are exchanges, so the others work on the float's bits. The loop compares bits, which
 * lets it end on a NaN, and its first attempt is its load, so it makes no plain access.
 *
 * <pre>{@code
 * atomicAdd(sum, x);  =>  uint previousBits = 0; uint expectedBits;
 *                         do {
 *                             expectedBits = previousBits;
 *                             previousBits = atomicCompSwap(sum, expectedBits, asuint(asfloat(expectedBits) + x));
 *                         } while (previousBits != expectedBits);
 * }</pre>
 */
final class FloatAtomics {
    private FloatAtomics() {}

    /** Whether HLSL has the operation on a place that is declared with this floating-point kind. */
    static boolean isNative(AtomicOp op, ScalarKind kind, ShaderModel model) {
        return kind == ScalarKind.FLOAT && !model.isLegacy() && (op == AtomicOp.EXCHANGE || op == AtomicOp.STORE);
    }

    /**
     * An atomic as HLSL can do it.
     *
     * @param atomic whose place holds either its values or their bits
     * @param kind of its operands and its result
     */
    static Expr lower(Expr.Atomic atomic, ScalarKind kind, ShaderModel model) {
        ScalarKind stored = Types.kind(atomic.place().type());
        if (!kind.isFloating() || (stored == kind && isNative(atomic.op(), kind, model))) {
            return atomic;
        } else if (kind == ScalarKind.HALF) {
            throw HlslWriterProblem.NO_HLSL_EQUIVALENT.refuse(atomic.origin(), "16-bit atomics");
        }
        return switch (atomic.op()) {
            case ADD, SUBTRACT, MIN, MAX -> loop(atomic, kind);
            default -> direct(atomic, kind, stored);
        };
    }

    private static Expr direct(Expr.Atomic atomic, ScalarKind kind, ScalarKind stored) {
        List<Expr> operands = new ArrayList<>();
        for (Expr operand : atomic.operands()) {
            operands.add(HlslNodes.reinterpret(operand, stored));
        }
        AtomicOp op = atomic.op();
        if (op == AtomicOp.LOAD && stored == kind) {
            Expr zero = Exprs.real(kind, 0, atomic.origin());
            operands = List.of(zero, zero);
            op = AtomicOp.COMPARE_EXCHANGE;
        }
        Expr result = new Expr.Atomic(op, atomic.place(), operands, atomic.ordering(), atomic.origin());
        return op == AtomicOp.STORE ? result : HlslNodes.reinterpret(result, kind);
    }

    private static Expr loop(Expr.Atomic atomic, ScalarKind kind) {
        Origin origin = atomic.origin().derived();
        Type stored = atomic.place().type();
        ScalarKind bits = ScalarKind.integer(kind.bits(), false);
        String suffix = Types.kind(stored) == kind ? "" : "Bits";
        EvaluateOnce once = new EvaluateOnce();
        Expr place = once.place(
                atomic.place(), EvaluateOnce.hasSideEffects(atomic.operands().get(0)));
        boolean sums = atomic.op() == AtomicOp.ADD || atomic.op() == AtomicOp.SUBTRACT;
        Expr operand = once.value(atomic.operands().get(0), sums ? "amount" : "candidate");
        Expr previous = once.hold(HlslNodes.plain(0, stored, origin), "previous" + suffix);
        Expr expected = once.declare("expected" + suffix, stored, origin);
        Expr wanted = HlslNodes.reinterpret(
                combine(atomic.op(), HlslNodes.reinterpret(expected, kind), operand), Types.kind(stored));
        Expr exchange =
                new Expr.Atomic(AtomicOp.COMPARE_EXCHANGE, place, List.of(expected, wanted), atomic.ordering(), origin);
        List<Stmt> attempt =
                List.of(Exprs.assign(expected, previous, origin), Exprs.assign(previous, exchange, origin));
        Expr failed = HlslNodes.binary(
                BinaryOp.NOT_EQUAL, HlslNodes.reinterpret(previous, bits), HlslNodes.reinterpret(expected, bits));
        once.add(new Stmt.DoWhile(List.of(), new Stmt.Block(attempt, origin), failed, origin));
        return once.finish(HlslNodes.reinterpret(previous, kind), atomic.origin());
    }

    private static Expr combine(AtomicOp op, Expr current, Expr operand) {
        return switch (op) {
            case ADD -> HlslNodes.binary(BinaryOp.ADD, current, operand);
            case SUBTRACT -> HlslNodes.binary(BinaryOp.SUBTRACT, current, operand);
            default ->
                HlslNodes.intrinsic(
                        op == AtomicOp.MIN ? Builtin.MIN : Builtin.MAX,
                        current.type(),
                        current.origin(),
                        current,
                        operand);
        };
    }
}
