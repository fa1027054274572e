package dev.atomport.internal.lower.hlsl;

import org.junit.jupiter.api.Test;

class NameIntrinsicsTest {
    @Test
    void onlyNamesThatDifferChange() {
        HlslPort.compute("float x;", "x = fract(x) + inversesqrt(x) + floor(x);")
                .has("x = frac(x) + rsqrt(x) + floor(x);");
    }
}
