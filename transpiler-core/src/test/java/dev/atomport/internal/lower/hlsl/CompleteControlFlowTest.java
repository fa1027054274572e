package dev.atomport.internal.lower.hlsl;

import org.junit.jupiter.api.Test;

class CompleteControlFlowTest {
    @Test
    void anEndThatCanBeReachedReturnsZero() {
        HlslPort.compute("int f(int k) { while (true) { if (k > 0) break; return 1; } }", "f(1);")
                .has("return 1; } return 0; }");
    }

    @Test
    void oneThatCannotIsLeftAlone() {
        HlslPort.compute(
                        "int f(int k) { switch (k) { case 0: return 1; default: if (k > 0) return 2; else return 3; } }",
                        "f(1);")
                .lacks("return 0;");
    }

    @Test
    void demoteIsDiscard() {
        HlslPort.fragment("", "demote;").has("discard;");
    }
}
