#version 450

// Blocks and accessors of buffers that only a prefix tells apart are named after them in full, and not numbered.
layout(std430, binding = 0) readonly buffer MeshBlock { uint t_mesh[]; };
layout(std430, binding = 1) buffer u_meshBlock { uint u_mesh[]; };

uvec3 t_mesh_loadUvec3(uint offset) {
    uint word = offset / 4u;
    return uvec3(t_mesh[word], t_mesh[word + 1u], t_mesh[word + 2u]);
}

uvec3 u_mesh_loadUvec3(uint offset) {
    uint word = offset / 4u;
    return uvec3(u_mesh[word], u_mesh[word + 1u], u_mesh[word + 2u]);
}

void u_mesh_storeUvec3(uint offset, uvec3 value) {
    uint word = offset / 4u;
    u_mesh[word] = value.x;
    u_mesh[word + 1u] = value.y;
    u_mesh[word + 2u] = value.z;
}

layout(local_size_x = 8) in;

void main() {
    uint i = gl_GlobalInvocationID.x;
    u_mesh_storeUvec3(i * 12u, t_mesh_loadUvec3(i * 12u) + u_mesh_loadUvec3(i * 12u));
}
