// The array for a type that only another entry point takes from the heap is left out with that entry point.
// atomport: -E Clear -fvk-bind-resource-heap 0 1
[numthreads(1, 1, 1)]
void Clear() {
    RWStructuredBuffer<uint> counts = ResourceDescriptorHeap[0];
    counts[0] = 0;
}

[numthreads(1, 1, 1)]
void Paint() {
    RWTexture2D<float4> canvas = ResourceDescriptorHeap[1];
    canvas[uint2(0, 0)] = 1;
}
