#version 450
#pragma use_vulkan_memory_model
#extension GL_KHR_memory_scope_semantics : require
#extension GL_KHR_shader_subgroup_arithmetic : require
layout(local_size_x_id = 0) in;
layout(constant_id = 1) const uint STEP = 2u;
const uint TWICE = 2u * STEP;
layout(std430, binding = 0) buffer Data { uint ready; coherent uint total; uvec2 items[]; };
layout(binding = 1, r32ui) volatile uniform uimage2D counts[2];
shared uint sums[4]; layout(binding = 2) buffer Scoped { workgroupcoherent uint narrow; nonprivate uint loose; };
void main() {
    uint i = gl_LocalInvocationIndex;
    sums[i] = subgroupAdd(items[i].y);
    barrier();
    total = uint(items.length()) + TWICE;
    subgroupMemoryBarrierBuffer();
    atomicAdd(ready, 1u, gl_ScopeWorkgroup, gl_StorageSemanticsNone, gl_SemanticsRelaxed);
    atomicStore(ready, 2u, gl_ScopeDevice, gl_StorageSemanticsBuffer, gl_SemanticsRelease | gl_SemanticsMakeAvailable);
    imageAtomicMax(counts[i], ivec2(3, 4), sums[1]);
    narrow = loose;
    atomicCompSwap(ready, 0u, 1u, gl_ScopeDevice, gl_StorageSemanticsBuffer, gl_SemanticsAcquire | gl_SemanticsVolatile, 0, gl_SemanticsVolatile);
}
