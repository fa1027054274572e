// vk::BufferPointer, to a struct that is still to be defined too, with its casts; and raw loads and stores.

#version 450
#extension GL_EXT_shader_explicit_arithmetic_types_int64 : require
#extension GL_EXT_buffer_reference : require

layout(buffer_reference) buffer Link;

struct Node {
    vec3 position;
    uint visits;
    Link next;
};

layout(push_constant, std430) uniform Roots {
    Link first;
    uint64_t results;
    uint64_t passedOn;
} roots;
layout(buffer_reference, std430, buffer_reference_align = 16) buffer Link {
    vec3 position;
    uint visits;
    Link next;
};
layout(buffer_reference, std430, buffer_reference_align = 4) buffer FloatPointer2 { float value; };
layout(buffer_reference, std430, buffer_reference_align = 16) buffer Float3Pointer { vec3 value; };
layout(buffer_reference, std430, buffer_reference_align = 4) buffer UintPointer { uint value; };
layout(buffer_reference, std430, buffer_reference_align = 8) buffer Uint64Pointer { uint64_t value; };

layout(local_size_x = 4) in;

void main() {
    uint id = gl_GlobalInvocationID.x;
    vec3 sum = vec3(0.0);
    for (Link link = roots.first; uint64_t(link) != 0ul; link = link.next) {
        sum += link.position;
        atomicAdd(link.visits, 1u);
    }
    Link second = Link(uint64_t(roots.first) + 32ul);
    Node copy = Node(second.position, second.visits, second.next);
    copy.position.x += FloatPointer2(second).value;
    second.position = copy.position;
    second.visits = copy.visits;
    second.next = copy.next;
    Float3Pointer(roots.results + uint64_t(16u * id)).value = sum * FloatPointer2(roots.results).value;
    Uint64Pointer(roots.results + 256ul).value = roots.passedOn + uint64_t(UintPointer(roots.results + 4ul).value);
}
