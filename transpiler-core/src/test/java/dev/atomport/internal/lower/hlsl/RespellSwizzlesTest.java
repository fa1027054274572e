package dev.atomport.internal.lower.hlsl;

import org.junit.jupiter.api.Test;

class RespellSwizzlesTest {
    @Test
    void onlyTextureLettersChange() {
        HlslPort.compute("vec4 v;", "v.ts = v.pq + v.rgb.gr;").has("v.yx = v.zw + v.rgb.gr;");
    }

    @Test
    void anElementOfASwizzleIsOneOfTheVector() {
        HlslPort.compute("vec4 v; int i;", "v.xy[1] = 7.0; v.zx[i] = 1.0; v.xyz[i]++; v[i] = 0.0;")
                .has("v.y = 7.0; v[int2(2, 0)[i]] = 1.0; v[i]++; v[i] = 0.0;");
    }
}
