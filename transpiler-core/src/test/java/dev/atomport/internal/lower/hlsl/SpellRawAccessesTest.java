package dev.atomport.internal.lower.hlsl;

import org.junit.jupiter.api.Test;

class SpellRawAccessesTest {
    private static final String RAW = "layout(binding = 0) buffer B { bool on; vec2 at[]; } b;";

    @Test
    void shaderModel5LoadsAndStoresOnlyWords() {
        HlslPort.legacy(RAW, "b.at[0] = b.at[1];").has("b.Store2(at, b.Load2(at + 8));");
    }

    @Test
    void aBoolIsAWord() {
        HlslPort.compute(RAW, "b.on = !b.on;").has("b.Store(on, uint(!bool(b.Load(on))));");
    }

    @Test
    void aByteIsStoredWithoutTouchingItsNeighbours() {
        HlslPort.compute("layout(binding = 0) buffer B { uint8_t bytes[]; } b;", "b.bytes[2] = b.bytes[3];")
                .has(
                        "storeByte(b, 2, loadByte(b, 3));",
                        "bytes.InterlockedAnd(offset & ~3u,",
                        "bytes.InterlockedOr(offset & ~3u,");
    }
}
