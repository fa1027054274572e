#version 310 es
precision highp float;
precision highp int;

// A comparison takes component i of the gather at offset i too, and evaluates its other operands once.
// atomport: --target es
layout(binding = 0) uniform highp sampler2DShadow depths;
layout(location = 0) in vec3 at;
layout(location = 0) out vec4 outColor;

void main() {
    vec2 coordinate = at.xy * 0.5;
    outColor = vec4(textureGatherOffset(depths, coordinate, at.z, ivec2(-1, 1)).x, textureGatherOffset(depths, coordinate, at.z, ivec2(1, 1)).y, textureGatherOffset(depths, coordinate, at.z, ivec2(1, -1)).z, textureGatherOffset(depths, coordinate, at.z, ivec2(-1, -1)).w);
}
