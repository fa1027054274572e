// Each type that is taken from a heap is an array at the heap's binding, and a variable that holds an element is its index.
// atomport:
// atomport bound: -fvk-bind-resource-heap 0 1 -fvk-bind-sampler-heap 1 1 -fvk-bind-counter-heap 2 1
struct Light { float3 direction; float power; };
struct Tuning { float gain; };
cbuffer Indices : register(b0) { uint albedoIndex, lightsIndex, targetIndex, samplerIndex, countsIndex, queueIndex; };

static RWTexture2D<float4> target = ResourceDescriptorHeap[targetIndex];

SamplerState linearSampler() { return SamplerDescriptorHeap[samplerIndex]; }

float4 tap(Texture2D sheet, float2 uv) { return sheet.SampleLevel(linearSampler(), uv, 0); }

[numthreads(8, 8, 1)]
void main(uint2 id : SV_DispatchThreadID) {
    Texture2D albedo = ResourceDescriptorHeap[albedoIndex]; // the same for all
    Texture2D decal = ResourceDescriptorHeap[NonUniformResourceIndex(id.x)];
    StructuredBuffer<Light> lights = ResourceDescriptorHeap[lightsIndex];
    ConstantBuffer<Tuning> tuning = ResourceDescriptorHeap[7];
    target[id] = (tap(albedo, 0.5) + decal[id]) * lights[0].power * tuning.gain;

    // Only the image with the atomic must be r32ui.
    RWTexture2D<uint> counts = ResourceDescriptorHeap[countsIndex];
    RWTexture2D<uint> mask = ResourceDescriptorHeap[countsIndex + 1];
    InterlockedAdd(counts[id], 1);
    mask[id] = 1;

    AppendStructuredBuffer<uint> queue = ResourceDescriptorHeap[queueIndex];
    queue.Append(id.x);
}
