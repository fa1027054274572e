package dev.atomport.internal.print.macros;

import dev.atomport.internal.preprocess.Lexer;
import org.jspecify.annotations.Nullable;

/** What became of a macro in one port, which another must follow if it is to have the same text where that is used. */
public sealed interface MacroVerdict {
    /** Whether another port's verdict on the macro gives its uses the same text. */
    boolean isMetBy(@Nullable MacroVerdict other);

    /** It is kept with this body, and stands in these sets of its {@link MacroPlan}. */
    record Kept(String body, boolean hoisted, boolean wholeOnly, boolean convertedByCallers) implements MacroVerdict {
        @Override
        public boolean isMetBy(@Nullable MacroVerdict other) {
            return other instanceof Kept kept
                    && hoisted == kept.hoisted
                    && wholeOnly == kept.wholeOnly
                    && convertedByCallers == kept.convertedByCallers
                    && (body.equals(kept.body) || Lexer.spellings(body).equals(Lexer.spellings(kept.body)));
        }
    }

    /** Every use of it is expanded. */
    record Expanded(String reason) implements MacroVerdict {
        @Override
        public boolean isMetBy(@Nullable MacroVerdict other) {
            return !(other instanceof Kept);
        }
    }
}
