package dev.atomport.internal.tree;

/** A prefix or postfix operator. All work by component. */
public enum UnaryOp {
    PLUS("+"),
    NEGATE("-"),
    /** On bools. */
    NOT("!"),
    COMPLEMENT("~"),
    PRE_INCREMENT("++"),
    PRE_DECREMENT("--"),
    POST_INCREMENT("++"),
    POST_DECREMENT("--");

    private final String symbol;

    UnaryOp(String symbol) {
        this.symbol = symbol;
    }

    public String symbol() {
        return symbol;
    }

    public boolean isPostfix() {
        return this == POST_INCREMENT || this == POST_DECREMENT;
    }

    public boolean assigns() {
        return isPostfix() || this == PRE_INCREMENT || this == PRE_DECREMENT;
    }
}
