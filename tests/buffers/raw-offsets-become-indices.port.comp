// Buffers: raw offsets become indices.

#version 450

layout(std430, binding = 0) buffer RawBlock { uint raw[]; };

layout(local_size_x = 8) in;

void main() {
    uvec3 id = gl_GlobalInvocationID;
    raw[id.x * 4u + 1u] = raw[id.y / 4u];
}
