package dev.atomport.internal.tree;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An infix operator. Both operands have one type, and it works by component, on matrices too, unless said otherwise.
 */
public enum BinaryOp {
    MULTIPLY("*", 13),
    DIVIDE("/", 13),
    /** In HLSL, with the dividend's sign, on floats too. In GLSL, undefined if an operand is negative. */
    REMAINDER("%", 13),
    ADD("+", 12),
    SUBTRACT("-", 12),
    /** The count has the value's shape and any integer kind. HLSL wraps it at the width; GLSL leaves that undefined. */
    SHIFT_LEFT("<<", 11),
    SHIFT_RIGHT(">>", 11),
    LESS("<", 10),
    LESS_EQUAL("<=", 10),
    GREATER(">", 10),
    GREATER_EQUAL(">=", 10),
    EQUAL("==", 9),
    NOT_EQUAL("!=", 9),
    /** GLSL's comparison of whole vectors, matrices, arrays or structs, which gives one bool. */
    ALL_EQUAL("==", 9),
    ANY_NOT_EQUAL("!=", 9),
    BIT_AND("&", 8),
    BIT_XOR("^", 7),
    BIT_OR("|", 6),
    /** On scalar bools, short-circuiting. */
    AND("&&", 5),
    OR("||", 3),
    /** Operands of any types. */
    COMMA(",", 0);

    private static final Map<String, BinaryOp> BY_SYMBOL = bySymbol();

    private final String symbol;
    private final int precedence;

    BinaryOp(String symbol, int precedence) {
        this.symbol = symbol;
        this.precedence = precedence;
    }

    private static Map<String, BinaryOp> bySymbol() {
        Map<String, BinaryOp> operators = new HashMap<>();
        for (BinaryOp op : values()) {
            operators.putIfAbsent(op.symbol, op);
        }
        return operators;
    }

    /** The by-component operator of this spelling, if there is one. */
    public static @Nullable BinaryOp of(String symbol) {
        return BY_SYMBOL.get(symbol);
    }

    public String symbol() {
        return symbol;
    }

    /** Higher binds tighter. Assignment is 1 and the conditional operator 2. */
    public int precedence() {
        return precedence;
    }

    /** Whether it gives a bool for each component. */
    public boolean isComparison() {
        return compareTo(LESS) >= 0 && compareTo(NOT_EQUAL) <= 0;
    }

    public boolean isShift() {
        return this == SHIFT_LEFT || this == SHIFT_RIGHT;
    }

    public boolean shortCircuits() {
        return this == AND || this == OR;
    }
}
