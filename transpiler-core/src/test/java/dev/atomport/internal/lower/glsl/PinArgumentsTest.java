package dev.atomport.internal.lower.glsl;

import org.junit.jupiter.api.Test;

class PinArgumentsTest {
    @Test
    void anArgumentThatALaterOneChangesIsCopied() {
        GlslPort.compute("int add(int first, int second) { return first + second; }", "int i = 0; i = add(i, i++);")
                .assertHas("int first = i; i = add(first, i++);");
    }

    @Test
    void anotherIsNot() {
        GlslPort.compute(
                        "int add(int first, int second) { return first + second; }",
                        "int i = 0, j = 0; i = add(j, i++);")
                .assertHas("add(j, i++)");
    }
}
