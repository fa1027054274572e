package dev.atomport.internal.lower.hlsl;

import org.junit.jupiter.api.Test;

class ShapeSwitchCasesTest {
    private static final String FALLS = "switch (k) { case 0: k = 5; case 1: case 2: k++; break; default: k = 0; }";

    @Test
    void aCaseThatInitialisesGetsBraces() {
        HlslPort.compute("int k;", "switch (k) { case 0: int n = 1; k = n; break; default: break; }")
                .has("case 0: { int n = 1; k = n; break; }");
    }

    @Test
    void onlyShaderModel5CannotFallThrough() {
        HlslPort.compute("int k;", FALLS).has(FALLS);
        HlslPort.legacy("int k;", FALLS)
                .has("case 0: k = 5; k++; break; case 1: case 2: k++; break; default: k = 0; break;");
    }
}
