package dev.atomport.internal.switches;

import dev.atomport.internal.preprocess.Lexer;
import java.util.OptionalLong;

/**
 * A value of a switch.
 *
 * @param text as {@code -D} gives it; empty for undefined
 * @param number what a condition of the port makes of it, if it is a number there
 */
record SwitchValue(String text, OptionalLong number) {
    static final SwitchValue UNDEFINED = new SwitchValue("", OptionalLong.of(0));
    /** Defined as nothing. */
    static final SwitchValue EMPTY = new SwitchValue(" ", OptionalLong.empty());

    static SwitchValue of(long number) {
        return new SwitchValue(Long.toString(number), OptionalLong.of(number));
    }

    /** The value of an integer literal, which may be negative or end in {@code u}. */
    static OptionalLong parse(String word) {
        try {
            return OptionalLong.of(Integer.decode(isUnsigned(word) ? word.substring(0, word.length() - 1) : word));
        } catch (NumberFormatException notANumber) {
            return OptionalLong.empty();
        }
    }

    /** Whether it is a literal that ends in {@code u}, which glslang refuses in a condition. */
    static boolean isUnsigned(String word) {
        return !word.isEmpty() && Character.isDigit(word.charAt(0)) && (word.endsWith("u") || word.endsWith("U"));
    }

    boolean isDefined() {
        return !text.isEmpty();
    }

    boolean isName() {
        return isDefined()
                && !Character.isDigit(text.charAt(0))
                && text.chars().allMatch(c -> Lexer.isWordPart((char) c));
    }

    /** How a condition spells it. */
    String inCondition() {
        return isName() ? text : Long.toString(number.orElseThrow());
    }
}
