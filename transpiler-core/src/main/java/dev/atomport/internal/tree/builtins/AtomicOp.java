package dev.atomport.internal.tree.builtins;

/** What an atomic does to its place. Minimum and maximum compare as the place's type does. */
public enum AtomicOp {
    ADD,
    SUBTRACT,
    AND,
    OR,
    XOR,
    MIN,
    MAX,
    EXCHANGE,
    /** Takes the value to compare with, then the value to store. Floats are compared by their bits. */
    COMPARE_EXCHANGE,
    /** Takes no operand. */
    LOAD,
    /** Gives no value. */
    STORE;

    /** What both languages call the function that does it; they do not agree on a compare-exchange. */
    public String verb(String compareExchange) {
        return switch (this) {
            case ADD, SUBTRACT -> "Add";
            case AND -> "And";
            case OR, LOAD -> "Or";
            case XOR -> "Xor";
            case MIN -> "Min";
            case MAX -> "Max";
            case EXCHANGE, STORE -> "Exchange";
            case COMPARE_EXCHANGE -> compareExchange;
        };
    }
}
