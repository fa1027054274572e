package dev.atomport.internal.tree;

import java.util.List;

/** The by-component built-ins that people use in array sizes, group sizes and labels. */
final class ConstantBuiltins {
    private ConstantBuiltins() {}

    static boolean folds(Builtin builtin) {
        return switch (builtin) {
            case MIN, MAX, CLAMP, ABS, FLOOR, CEIL, TRUNC, SQRT, POW, EXP2, LOG2, SELECT, MIX_SELECT, AND, OR -> true;
            default -> false;
        };
    }

    static long fold(Expr.Intrinsic call, List<Constant> operands, int component) {
        ScalarKind kind = Types.kind(call.type());
        long a = operands.get(0).get(component);
        long b = operands.size() > 1 ? operands.get(1).get(component) : 0;
        long c = operands.size() > 2 ? operands.get(2).get(component) : 0;
        double number = kind.decode(a);
        return switch (call.builtin()) {
            case MIN -> less(kind, b, a) ? b : a;
            case MAX -> less(kind, a, b) ? b : a;
            case CLAMP -> less(kind, a, b) ? b : less(kind, c, a) ? c : a;
            case ABS -> less(kind, a, 0) ? Arithmetic.unary(UnaryOp.NEGATE, kind, a) : a;
            case FLOOR -> kind.encode(Math.floor(number));
            case CEIL -> kind.encode(Math.ceil(number));
            case TRUNC -> kind.encode(number < 0 ? Math.ceil(number) : Math.floor(number));
            case SQRT -> kind.encode(Math.sqrt(number));
            case POW -> kind.encode(StrictMath.pow(number, kind.decode(b)));
            case EXP2 -> kind.encode(StrictMath.pow(2, number));
            case LOG2 -> kind.encode(log2(number));
            case SELECT -> a != 0 ? b : c;
            case MIX_SELECT -> c != 0 ? b : a;
            case AND -> a & b;
            case OR -> a | b;
            default -> throw new IllegalArgumentException(call.builtin() + " is not folded");
        };
    }

    /** Exact for powers of two, which is what sizes are. */
    private static double log2(double number) {
        int exponent = Math.getExponent(number);
        return exponent + StrictMath.log(Math.scalb(number, -exponent)) / StrictMath.log(2);
    }

    private static boolean less(ScalarKind kind, long a, long b) {
        return Arithmetic.binary(BinaryOp.LESS, kind, a, b) != 0;
    }
}
