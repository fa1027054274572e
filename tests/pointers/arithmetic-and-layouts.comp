// Pointers count in blocks, convert through integers, and keep every offset: padded, by bytes, and for a float atomic.
// compiler: spirv
#version 460
#extension GL_EXT_buffer_reference2 : require
#extension GL_EXT_buffer_reference_uvec2 : require
#extension GL_EXT_shader_explicit_arithmetic_types : require
#extension GL_EXT_shader_atomic_float : require
layout(local_size_x = 4) in;

layout(buffer_reference, std430) buffer Point { vec3 position; };
layout(buffer_reference, std430) readonly buffer Frames { mat3 frames[]; };
layout(buffer_reference, std430) buffer Mesh { uint count; Point first; vec3 normals[]; };
layout(buffer_reference, std430, buffer_reference_align = 1) buffer Bytes { uint8_t bytes[]; };
layout(buffer_reference, std430, buffer_reference_align = 4) buffer Total { float total; };

layout(std140, binding = 0) uniform Roots {
    uint shift;
    Point points;
    uvec2 frames;
    Mesh meshes[2];
};

void main() {
    int i = int(gl_GlobalInvocationID.x);
    Point last = points + 7;
    last -= i;
    points[i].position = Frames(frames).frames[i] * last.position;
    Mesh mesh = i < 2 ? meshes[0] : meshes[1];
    mesh.normals[i] = mesh.first.position * float(last - points);
    mesh.first = last;
    Bytes(mesh).bytes[i] = Bytes(uint64_t(points) + shift).bytes[i];
    atomicAdd(Total(uvec2(last)).total, 1.0);
}
