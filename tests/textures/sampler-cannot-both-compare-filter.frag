// Comparison samplers: a sampler cannot both compare and filter.
#version 460
layout(location = 0) out vec4 colour;
layout(binding = 0) uniform texture2D t;
layout(binding = 1) uniform sampler s;

void main() {
    colour = texture(sampler2D(t, s), vec2(0.5)) * texture(sampler2DShadow(t, s), vec3(0.5));
}
