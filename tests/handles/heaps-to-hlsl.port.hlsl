// The arrays at a heap's binding become the heap; an array elsewhere stays one.
// atomport: -fvk-bind-resource-heap 0 1 -fvk-bind-sampler-heap 1 1
// compiler: dxil spirv
struct Sums { uint values; };
struct Tuning { float gain; };
Texture2D ramps[2] : register(t0);

[numthreads(8, 1, 1)]
void main(uint material : SV_DispatchThreadID) {
    Texture2D heapTexture = ResourceDescriptorHeap[NonUniformResourceIndex(material)];
    SamplerState heapSampler = SamplerDescriptorHeap[0];
    float4 colour = heapTexture.SampleLevel(heapSampler, (float2)0.5, 0.0);
    SamplerState heapSampler2 = SamplerDescriptorHeap[0];
    colour += ramps[1].SampleLevel(heapSampler2, colour.xy, 0.0);
    globallycoherent RWStructuredBuffer<Sums> heapBuffer = ResourceDescriptorHeap[3];
    ConstantBuffer<Tuning> heapBuffer2 = ResourceDescriptorHeap[4];
    InterlockedAdd(heapBuffer[0].values, uint(colour.x * heapBuffer2.gain));
    globallycoherent RWStructuredBuffer<Sums> heapBuffer3 = ResourceDescriptorHeap[3];
    heapBuffer3[1 + material].values = 1u;
}
