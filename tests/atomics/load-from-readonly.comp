// What is loaded atomically needs an unordered access view, though the shader never writes it.
#version 450
#extension GL_KHR_memory_scope_semantics : require
layout(local_size_x = 1) in;
layout(binding = 0) readonly buffer Signals { uint signals[]; };
layout(binding = 1) buffer Seen { uint seen[]; };
layout(binding = 2, r32ui) readonly uniform uimage2D marks;

void main() {
    seen[0] = atomicLoad(signals[1], gl_ScopeDevice, 0, 0);
    seen[1] = imageAtomicLoad(marks, ivec2(0), gl_ScopeDevice, 0, 0);
}
