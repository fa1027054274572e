package dev.atomport.internal.lower.glsl;

import org.junit.jupiter.api.Test;

class FillEmptyStructsTest {
    @Test
    void anEmptyStructGetsAField() {
        GlslPort.compute("struct Tag {};", "Tag t = (Tag)0;").assertHas("int unused;", "Tag(0)");
    }

    @Test
    void anotherDoesNot() {
        GlslPort.compute("struct S { int a; };", "S s;")
                .assertHas("struct S { int a; };")
                .assertLacks("unused");
    }
}
