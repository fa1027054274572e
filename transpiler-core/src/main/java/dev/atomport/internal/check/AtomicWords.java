package dev.atomport.internal.check;

import dev.atomport.internal.tree.builtins.AtomicOp;
import org.jspecify.annotations.Nullable;

/** The words that name an atomic's operation in both languages, as in {@code InterlockedXor} and {@code atomicXor}. */
public final class AtomicWords {
    private AtomicWords() {}

    /** The operation, or null if the languages do not share the word. */
    public static @Nullable AtomicOp operation(String word) {
        return switch (word) {
            case "Add" -> AtomicOp.ADD;
            case "And" -> AtomicOp.AND;
            case "Or" -> AtomicOp.OR;
            case "Xor" -> AtomicOp.XOR;
            case "Min" -> AtomicOp.MIN;
            case "Max" -> AtomicOp.MAX;
            case "Exchange" -> AtomicOp.EXCHANGE;
            default -> null;
        };
    }
}
