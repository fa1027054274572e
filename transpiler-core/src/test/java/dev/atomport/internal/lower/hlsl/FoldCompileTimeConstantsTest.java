package dev.atomport.internal.lower.hlsl;

import org.junit.jupiter.api.Test;

class FoldCompileTimeConstantsTest {
    @Test
    void onlyWhatCppCannotComputeIsFolded() {
        HlslPort.compute(
                        "const ivec2 SIZE = ivec2(3, 5); const int PAD = 2; shared float a[SIZE.y + PAD];",
                        "int x = SIZE.x;")
                .has("groupshared float a[5 + PAD];", "int x = SIZE.x;");
    }

    @Test
    void aLengthIsWhatTheArrayWasDeclaredWith() {
        HlslPort.compute("const int TAPS = 5; float taps[TAPS];", "int n = taps.length();")
                .has("int n = TAPS;");
    }

    @Test
    void aComponentKeepsItsMacro() {
        HlslPort.compute("#define WIDE 3\nconst ivec2 SIZE = ivec2(WIDE, 5); shared float a[SIZE.x];", "")
                .has("groupshared float a[WIDE];");
    }
}
