package dev.atomport.internal.lower.hlsl;

import org.junit.jupiter.api.Test;

class ScopeLoopVariablesTest {
    @Test
    void onlyALoopThatWouldHideANameGetsBraces() {
        HlslPort.legacy(
                        "int i, n;",
                        "for (int j = 0; j < 2; j++) n++; for (int j = 0; j < 3; j++) n++; for (int i = 0; i < 4; i++) n++; n = i;")
                .has("n++; for (int j = 0; j < 3; j++) n++; { for (int i = 0; i < 4; i++) n++; } n = i;");
    }
}
