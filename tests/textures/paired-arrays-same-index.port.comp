// Paired samplers: arrays join only if their indices agree.

#version 450

layout(binding = 1) uniform sampler2D t[2];

layout(local_size_x = 8) in;

void main() {
    uvec3 id = gl_GlobalInvocationID;
    vec4 c = textureLod(t[id.x], vec2(0.0), 0.0);
}
