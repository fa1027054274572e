package dev.atomport.internal.search.concolic;

import dev.atomport.internal.emulator.host.SplitMix;
import org.jspecify.annotations.Nullable;

/** How a term follows from its operands and the input, forwards and backwards. */
interface Formula {
    /** A value that a term should have. */
    record Wish(Term term, long value) {
        boolean holds() {
            return term.value == value;
        }
    }

    long evaluate(Term term, EditedInput input);

    /** Passes a wish on to one operand. Null if it ends here, because the input was edited or because nothing would serve. */
    @Nullable
    Wish invert(Term term, long wanted, EditedInput input, SplitMix random);
}
