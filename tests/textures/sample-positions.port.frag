#version 450
#extension GL_EXT_samplerless_texture_functions : require

// GetSamplePosition gives the standard pattern for the texture's number of samples.
layout(binding = 0) uniform texture2DMS scene;

vec2 standardSamplePosition(int count, int index) {
    const vec2 sixteenths[31] = { vec2(0.0, 0.0), vec2(4.0, 4.0), vec2(-4.0, -4.0), vec2(-2.0, -6.0), vec2(6.0, -2.0), vec2(-6.0, 2.0), vec2(2.0, 6.0), vec2(1.0, -3.0), vec2(-1.0, 3.0), vec2(5.0, 1.0), vec2(-3.0, -5.0), vec2(-5.0, 5.0), vec2(-7.0, -1.0), vec2(3.0, 7.0), vec2(7.0, -7.0), vec2(1.0, 1.0), vec2(-1.0, -3.0), vec2(-3.0, 2.0), vec2(4.0, -1.0), vec2(-5.0, -2.0), vec2(2.0, 5.0), vec2(5.0, 3.0), vec2(3.0, -5.0), vec2(-2.0, 6.0), vec2(0.0, -7.0), vec2(-4.0, -6.0), vec2(-6.0, 4.0), vec2(-8.0, 0.0), vec2(7.0, -4.0), vec2(6.0, 7.0), vec2(-7.0, -8.0) };
    return uint(index) < uint(count) ? sixteenths[count - 1 + index] / 16.0 : vec2(0.0);
}

layout(location = 0) out vec4 sum;

void main() {
    sum = vec4(0.0);
    for (uint i = 0u; i < 4u; i++) {
        sum += texelFetch(scene, ivec2(gl_FragCoord.xy), int(i)) * (1.0 - length(standardSamplePosition(textureSamples(scene), int(i))));
    }
}
