// Paired samplers: a pair at one binding is one sampler.

#version 450

layout(binding = 1) uniform sampler2D t;

layout(local_size_x = 8) in;

void main() {
    vec2 p = vec2(0.0);
    vec4 c = textureLod(t, p, 0.0);
}
