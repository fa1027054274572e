#version 310 es
precision highp float;
precision highp int;

// A comparison on an array has a bias only by way of gradients, and in OpenGL ES an offset too.
// atomport: --target opengl
// atomport es: --target es
layout(binding = 0) uniform highp sampler2DArrayShadow cascades;
layout(location = 0) in vec4 at;
layout(location = 0) out float outColor;

void main() {
    float beside = textureGradOffset(cascades, vec4(at.xyz, at.w), dFdx(at.xy), dFdy(at.xy), ivec2(1, 0));
    float scale = exp2(1.5);
    outColor = beside + textureGrad(cascades, vec4(at.xyz, at.w), dFdx(at.xy) * scale, dFdy(at.xy) * scale);
}
