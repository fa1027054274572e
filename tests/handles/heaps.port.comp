#version 450
#extension GL_EXT_nonuniform_qualifier : require
#extension GL_EXT_samplerless_texture_functions : require

// Each type that is taken from a heap is an array at the heap's binding, and a variable that holds an element is its index.
// atomport:
// atomport bound: -fvk-bind-resource-heap 0 1 -fvk-bind-sampler-heap 1 1 -fvk-bind-counter-heap 2 1
struct Light { vec3 direction; float power; };
struct Tuning { float gain; };
layout(std140, binding = 0) uniform Indices { uint albedoIndex, lightsIndex, targetIndex, samplerIndex, countsIndex, queueIndex; };
layout(binding = 1) writeonly uniform image2D resourceHeapRWTexture2D[];

uint target = targetIndex;
layout(binding = 2) uniform sampler samplerHeap[];

uint linearSampler() { return samplerIndex; }

layout(binding = 1) uniform texture2D resourceHeapTexture2D[];

vec4 tap(uint sheet, vec2 uv) { return textureLod(sampler2D(resourceHeapTexture2D[sheet], samplerHeap[linearSampler()]), uv, 0.0); }

layout(std430, binding = 1) readonly buffer ResourceHeapStructuredBufferLightBlock { Light data[]; } resourceHeapStructuredBufferLight[];
layout(std140, binding = 1) uniform ResourceHeapConstantBufferTuningBlock { float gain; } resourceHeapConstantBufferTuning[];
layout(binding = 1) writeonly uniform uimage2D resourceHeapRWTexture2DUint[];
layout(std430, binding = 1) buffer ResourceHeapAppendBufferUintBlock { uint data[]; } resourceHeapAppendBufferUint[];
layout(std430, binding = 3) buffer ResourceHeapAppendBufferUintCounterBlock { uint count; } resourceHeapAppendBufferUintCounter[];
layout(r32ui, binding = 1) uniform uimage2D resourceHeapRWTexture2DUintAtomic[];

layout(local_size_x = 8, local_size_y = 8) in;

void main() {
    uvec2 id = gl_GlobalInvocationID.xy;
    uint albedo = albedoIndex; // the same for all
    uint decal = id.x;
    uint lights = lightsIndex;
    uint tuning = 7u;
    imageStore(resourceHeapRWTexture2D[target], ivec2(id), (tap(albedo, vec2(0.5)) + texelFetch(resourceHeapTexture2D[nonuniformEXT(decal)], ivec2(id), 0)) * resourceHeapStructuredBufferLight[lights].data[0].power * resourceHeapConstantBufferTuning[tuning].gain);

    // Only the image with the atomic must be r32ui.
    uint counts = countsIndex;
    uint mask = countsIndex + 1u;
    imageAtomicAdd(resourceHeapRWTexture2DUintAtomic[counts], ivec2(id), 1u);
    imageStore(resourceHeapRWTexture2DUint[mask], ivec2(id), uvec4(1u));

    uint queue = queueIndex;
    resourceHeapAppendBufferUint[queue].data[atomicAdd(resourceHeapAppendBufferUintCounter[queue].count, 1u)] = id.x;
}
