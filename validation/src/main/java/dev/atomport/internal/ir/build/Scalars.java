package dev.atomport.internal.ir.build;

import dev.atomport.Language;
import dev.atomport.internal.ir.Evaluation;
import dev.atomport.internal.ir.Instruction;
import dev.atomport.internal.ir.Op;
import dev.atomport.internal.ir.Value;
import dev.atomport.internal.tree.BinaryOp;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.UnaryOp;
import java.util.List;
import java.util.function.LongBinaryOperator;

/** Adds operations on scalars. One that has a single right result is folded where its operands are literals. */
final class Scalars {
    static final Value ZERO = new Value.Literal(ScalarKind.INT, 0);

    private final Code code;
    private final boolean hlsl;

    Scalars(Code code, Language language) {
        this.code = code;
        hlsl = language == Language.HLSL;
    }

    boolean isHlsl() {
        return hlsl;
    }

    static Value number(ScalarKind kind, double value) {
        return new Value.Literal(kind, kind.isFloating() ? kind.encode(value) : kind.wrap((long) value));
    }

    Value compute(ScalarKind result, Op op, Value... operands) {
        ScalarKind kind = operands[0].kind();
        if (operands[0] instanceof Value.Literal a && operands[operands.length - 1] instanceof Value.Literal b) {
            LongBinaryOperator exact = Evaluation.exact(op, kind, result);
            if (exact != null) {
                return new Value.Literal(result, exact.applyAsLong(a.bits(), b.bits()));
            }
        }
        Value.Temporary target = code.temporary(result);
        code.add(new Instruction.Compute(
                target, op, List.of(operands), hlsl && op.hasCorner(kind, result), code.origin()));
        return target;
    }

    /** An operation whose result has the kind of its first operand. */
    Value apply(Op op, Value... operands) {
        return compute(operands[0].kind(), op, operands);
    }

    Value add(Value a, Value b) {
        return apply(Op.ADD, a, b);
    }

    Value subtract(Value a, Value b) {
        return apply(Op.SUBTRACT, a, b);
    }

    Value multiply(Value a, Value b) {
        return apply(Op.MULTIPLY, a, b);
    }

    Value divide(Value a, Value b) {
        return apply(Op.DIVIDE, a, b);
    }

    Value less(Value a, Value b) {
        return compute(ScalarKind.BOOL, Op.LESS, a, b);
    }

    Value equal(Value a, Value b) {
        return compute(ScalarKind.BOOL, Op.EQUAL, a, b);
    }

    Value isNegative(Value a) {
        return less(a, number(a.kind(), 0));
    }

    Value select(Value condition, Value whenTrue, Value whenFalse) {
        return compute(whenTrue.kind(), Op.SELECT, condition, whenTrue, whenFalse);
    }

    Value clamp(Value a, Value least, Value greatest) {
        return apply(Op.MIN, apply(Op.MAX, a, least), greatest);
    }

    Value clamp(Value a, double least, double greatest) {
        return clamp(a, number(a.kind(), least), number(a.kind(), greatest));
    }

    Value convert(Value a, ScalarKind to) {
        return a.kind() == to ? a : compute(to, Op.CONVERT, a);
    }

    /** Between integers it is a conversion, so that there is one way to say that. */
    Value bitcast(Value a, ScalarKind to) {
        return a.kind().isFloating() == to.isFloating() ? convert(a, to) : compute(to, Op.BITCAST, a);
    }

    /** Joins scalars from left to right. */
    Value fold(Op op, List<Value> operands) {
        Value result = operands.get(0);
        for (Value operand : operands.subList(1, operands.size())) {
            result = apply(op, result, operand);
        }
        return result;
    }

    /** An operator that does not assign. */
    Value unary(UnaryOp op, Value a) {
        return op == UnaryOp.PLUS ? a : apply(op == UnaryOp.NEGATE ? Op.NEGATE : Op.NOT, a);
    }

    /** An operator of the shader's language on two scalars, both of which have been evaluated. */
    Value binary(BinaryOp op, Value a, Value b) {
        return switch (op) {
            case ADD -> add(a, b);
            case SUBTRACT -> subtract(a, b);
            case MULTIPLY -> multiply(a, b);
            case DIVIDE -> divide(a, b);
            case REMAINDER -> remainder(a, b);
            case SHIFT_LEFT -> apply(Op.SHIFT_LEFT, a, count(a, b));
            case SHIFT_RIGHT -> apply(Op.SHIFT_RIGHT, a, count(a, b));
            case LESS -> less(a, b);
            case GREATER -> less(b, a);
            case LESS_EQUAL -> compute(ScalarKind.BOOL, Op.LESS_EQUAL, a, b);
            case GREATER_EQUAL -> compute(ScalarKind.BOOL, Op.LESS_EQUAL, b, a);
            case EQUAL -> equal(a, b);
            case NOT_EQUAL -> compute(ScalarKind.BOOL, Op.NOT_EQUAL, a, b);
            case BIT_AND, AND -> apply(Op.AND, a, b);
            case BIT_OR, OR -> apply(Op.OR, a, b);
            case BIT_XOR -> apply(Op.XOR, a, b);
            case ALL_EQUAL, ANY_NOT_EQUAL, COMMA ->
                throw new IllegalArgumentException(op + " does not work on one scalar");
        };
    }

    Value remainder(Value a, Value b) {
        if (a.kind().isFloating()) {
            return subtract(a, multiply(b, apply(Op.TRUNC, divide(a, b))));
        }
        return apply(!hlsl && a.kind().isSignedInteger() ? Op.REMAINDER_NONNEGATIVE : Op.REMAINDER, a, b);
    }

    private Value count(Value shifted, Value count) {
        return hlsl ? apply(Op.AND, count, number(count.kind(), shifted.kind().bits() - 1)) : count;
    }
}
