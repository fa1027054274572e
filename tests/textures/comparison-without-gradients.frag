// GLSL has no textureLod for these shadow samplers, and gradients of zero stand in for it. Every Shader Model has that.
// atomport: --shader-model 5.0
#version 450
layout(binding = 0) uniform sampler2DArrayShadow cascades;
layout(binding = 1) uniform samplerCubeShadow lamp;
layout(location = 0) in vec4 place;
layout(location = 0) out float light;
const vec3 FLAT = vec3(0.0);

void main() {
    light = textureGradOffset(cascades, place, vec2(0), vec2(0.0, 0.0), ivec2(1, 0));
    light *= textureGrad(lamp, place, FLAT, FLAT);
    light *= texture(lamp, place, 0.0);
}
