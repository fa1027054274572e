#version 450
#extension GL_EXT_nonuniform_qualifier : require

// Heaps behind templated handle structs, casts, arguments, fields and choices.
// atomport: -fvk-bind-resource-heap 0 1
struct Handle_ByteAddressBuffer {
    uint index;
};
struct Handle_RWStructuredBufferFloat {
    uint index;
};

layout(push_constant, std430) uniform Bindings {
    Handle_ByteAddressBuffer words;
    Handle_RWStructuredBufferFloat sums;
} bindings;

struct Pair { uint first; uint second; };
layout(set = 1, binding = 0) uniform textureBuffer resourceHeapBufferFloat[];

float head(uint values) { return texelFetch(resourceHeapBufferFloat[values], 0).x; }

struct ResourceDescriptor { uint index; };

float viaTemplate(ResourceDescriptor descriptor) { return head(descriptor.index); }

layout(std430, set = 1, binding = 0) buffer ResourceHeapRWStructuredBufferFloatBlock { float data[]; } resourceHeapRWStructuredBufferFloat[];

uint get(Handle_RWStructuredBufferFloat self) { return self.index; }

layout(std430, set = 1, binding = 0) readonly buffer ResourceHeapByteAddressBufferBlock { uint data[]; } resourceHeapByteAddressBuffer[];

uint divergent(Handle_ByteAddressBuffer self) { return self.index; }

layout(local_size_x = 8) in;

void main() {
    uint id = gl_GlobalInvocationID.x;
    Pair pair = { 2u, 3u };
    uint chosen = bindings.words.index > 3u ? 4u : 5u;
    float sum = texelFetch(resourceHeapBufferFloat[pair.second], int(id)).x + texelFetch(resourceHeapBufferFloat[chosen], int(id)).x + head(6u) + viaTemplate(ResourceDescriptor(7u));
    resourceHeapRWStructuredBufferFloat[get(bindings.sums)].data[id] = sum + uintBitsToFloat(resourceHeapByteAddressBuffer[nonuniformEXT(divergent(bindings.words))].data[id]);
}
