#version 450
#extension GL_EXT_nonuniform_qualifier : require

layout(std430, set = 1, binding = 0) buffer ResourceHeapRWStructuredBufferUintBlock { uint data[]; } resourceHeapRWStructuredBufferUint[];

layout(local_size_x = 1) in;

// The array for a type that only another entry point takes from the heap is left out with that entry point.
// atomport: -E Clear -fvk-bind-resource-heap 0 1
void main() {
    uint counts = 0u;
    resourceHeapRWStructuredBufferUint[counts].data[0] = 0u;
}
