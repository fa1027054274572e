package dev.atomport.internal.lower.hlsl;

import org.junit.jupiter.api.Test;

class TruncateBySwizzleTest {
    @Test
    void droppedComponentsAreSwizzledAway() {
        HlslPort.compute("vec4 v; mat3 m;", "vec3 a = vec3(v); ivec2 b = ivec2(v); vec4 c = vec4(m); mat2 n = mat2(m);")
                .has("a = v.xyz;", "b = int2(v.xy);", "c = float4(m[0], m[1].x);", "n = (float2x2)m;");
    }
}
