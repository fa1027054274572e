#version 450
#extension GL_EXT_control_flow_attributes : require

// An offset that DXC finds constant by unrolling and inlining gets a lookup for each of its values.
layout(binding = 0) uniform texture2D scene;
layout(binding = 1) uniform sampler bilinear;

vec4 sampleAtOffset(texture2D source, sampler state, vec2 coordinate, float lod, ivec2 offset) {
    if (offset == ivec2(0, 0))
        return textureLodOffset(sampler2D(source, state), coordinate, lod, ivec2(0, 0));
    if (offset == ivec2(0, 1))
        return textureLodOffset(sampler2D(source, state), coordinate, lod, ivec2(0, 1));
    if (offset == ivec2(1, 0))
        return textureLodOffset(sampler2D(source, state), coordinate, lod, ivec2(1, 0));
    return textureLodOffset(sampler2D(source, state), coordinate, lod, ivec2(1, 1));
}

vec4 tap(vec2 uv, ivec2 texels) { return sampleAtOffset(scene, bilinear, uv, 2.0, texels); }

layout(location = 0) in vec2 uv;
layout(location = 0) out vec4 sum;

vec4 sampleAtOffset(texture2D source, sampler state, vec2 coordinate, ivec2 offset) {
    if (offset == ivec2(-1, 0))
        return textureOffset(sampler2D(source, state), coordinate, ivec2(-1, 0));
    if (offset == ivec2(0, 0))
        return textureOffset(sampler2D(source, state), coordinate, ivec2(0, 0));
    return textureOffset(sampler2D(source, state), coordinate, ivec2(1, 0));
}

void main() {
    sum = tap(uv, ivec2(0, 1)) + tap(uv, ivec2(1, 0));
    [[unroll]] for (int x = -1; x <= 1; x++) {
        sum += sampleAtOffset(scene, bilinear, uv, ivec2(x, 0));
    }
}
