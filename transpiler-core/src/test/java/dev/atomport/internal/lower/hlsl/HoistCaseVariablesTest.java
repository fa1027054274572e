package dev.atomport.internal.lower.hlsl;

import org.junit.jupiter.api.Test;

class HoistCaseVariablesTest {
    @Test
    void onlyAVariableOfSeveralCasesMoves() {
        HlslPort.compute(
                        "int k;",
                        "switch (k) { case 0: int n = 1; const int M = 2; case 1: n = M; int own = n; k = own; }")
                .has("int n; const int M = 2; switch (k) { case 0: n = 1; case 1: n = M; int own = n;");
    }
}
