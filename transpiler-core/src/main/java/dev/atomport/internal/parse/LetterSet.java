package dev.atomport.internal.parse;

import org.parboiled.support.Characters;

/** A set of the letters that stand for tokens. The end of the input takes the place of the last ASCII character. */
record LetterSet(long low, long high) {
    static final LetterSet NONE = new LetterSet(0, 0);
    static final LetterSet ALL = new LetterSet(-1, -1);

    static LetterSet of(Characters characters) {
        long low = 0;
        long high = 0;
        for (char letter : characters.getChars()) {
            low |= letter < Long.SIZE ? 1L << letter : 0;
            high |= letter < Long.SIZE ? 0 : 1L << letter;
        }
        return characters.isSubtractive() ? new LetterSet(~low, ~high) : new LetterSet(low, high);
    }

    LetterSet with(LetterSet other) {
        return new LetterSet(low | other.low, high | other.high);
    }

    boolean has(char letter) {
        return ((letter < Long.SIZE ? low : high) >>> letter & 1) != 0;
    }
}
