// Interlocked calls: a release has its fence before and an acquire after.
#version 460
#extension GL_KHR_memory_scope_semantics : enable
layout(local_size_x = 8) in;
layout(binding = 0) buffer B { uint w[]; };
shared uint count;

void main() {
    atomicStore(w[0], 1u, gl_ScopeDevice, gl_StorageSemanticsBuffer, gl_SemanticsRelease);
    uint seen = atomicLoad(count, gl_ScopeWorkgroup, gl_StorageSemanticsShared, gl_SemanticsAcquire);
}
