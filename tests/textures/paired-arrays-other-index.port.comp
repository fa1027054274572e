// Paired samplers: arrays join only if their indices agree.

#version 450

layout(binding = 1) uniform texture2D t[2];
layout(binding = 1) uniform sampler s[2];

layout(local_size_x = 8) in;

void main() {
    uvec3 id = gl_GlobalInvocationID;
    vec4 c = textureLod(sampler2D(t[id.x], s[id.y]), vec2(0.0), 0.0);
}
