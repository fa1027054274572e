// Comparison samplers: a sampler compares if a function compares with it.
#version 460
layout(location = 0) out vec4 colour;
layout(binding = 0) uniform texture2D t;
layout(binding = 1) uniform sampler s;

float shade(sampler p) {
    return texture(sampler2DShadow(t, p), vec3(0.5));
}

void main() {
    colour.x = shade(s);
}
