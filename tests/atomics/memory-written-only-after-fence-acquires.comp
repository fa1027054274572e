// Interlocked calls: memory is written only after the fence that acquires.
#version 460
#extension GL_KHR_memory_scope_semantics : enable
layout(local_size_x = 8) in;
layout(binding = 0) buffer B { uint w[]; };
shared uint count;

void main() {
    w[1] = atomicLoad(w[0], gl_ScopeDevice, gl_StorageSemanticsBuffer, gl_SemanticsAcquire);
}
