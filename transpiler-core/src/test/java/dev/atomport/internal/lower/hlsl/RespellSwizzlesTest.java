package dev.atomport.internal.lower.hlsl;

import org.junit.jupiter.api.Test;

class RespellSwizzlesTest {
    @Test
    void onlyTextureLettersChange() {
        HlslPort.compute("vec4 v;", "v.ts = v.pq + v.rgb.gr;").has("v.yx = v.zw + v.rgb.gr;");
    }
}
