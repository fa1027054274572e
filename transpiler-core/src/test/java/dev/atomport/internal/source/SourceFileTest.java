package dev.atomport.internal.source;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.atomport.Source;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SourceFileTest {
    @ParameterizedTest
    @ValueSource(strings = {"a\nb\n\nc", "a\r\nb\r\n\r\nc", "a\rb\r\rc", "a\rb\n\r\nc", "a\nb\r\r\nc", "a\r\nb\n\rc"})
    void countsEveryKindOfLineEndOnce(String text) {
        SourceFile file = new SourceFile(Source.of("f", text), null);
        assertEquals("f:2:1", file.locate(text.indexOf('b'), 1).toString());
        assertEquals("f:4:1", file.locate(text.indexOf('c'), 1).toString());
    }
}
