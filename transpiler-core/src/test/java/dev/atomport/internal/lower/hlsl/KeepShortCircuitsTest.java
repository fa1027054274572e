package dev.atomport.internal.lower.hlsl;

import org.junit.jupiter.api.Test;

class KeepShortCircuitsTest {
    @Test
    void onlyAnOperandThatWritesNeedsAnIf() {
        HlslPort.legacy(
                        "int n; bool more() { return n++ < 3; } bool few() { return n < 3; }",
                        "if (n > 0 && more()) n = 0; bool b = n > 0 || few();")
                .has("if (n > 0) if (more()) n = 0;", "n > 0 || few();");
    }
}
