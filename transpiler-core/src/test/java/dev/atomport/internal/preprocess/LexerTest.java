package dev.atomport.internal.preprocess;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

class LexerTest {
    @Test
    void wordsThatLookAlikeAtTheirEndsStayApart() {
        assertEquals(List.of("axmyb", "aymxb", "axmyb"), Lexer.spellings("axmyb aymxb axmyb"));
    }

    @Test
    void takesTheLongestPunctuator() {
        assertEquals(List.of("a", "<<=", "b", "++", "+", "c", "...", "."), Lexer.spellings("a<<=b+++c...."));
    }

    @Test
    void joinsAWordOverAContinuationEachTime() {
        assertEquals(List.of("ab", "ab"), Lexer.spellings("a\\\nb a\\\nb"));
    }

    @Test
    void charactersBesideTheLettersAreNoPartOfAWord() {
        assertEquals(List.of("a", "@", "Z", "[", "z", "{", "A", "`", "é"), Lexer.spellings("a@Z[z{A`é"));
    }
}
