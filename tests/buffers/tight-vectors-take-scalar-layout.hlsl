// Buffers: tight vectors take scalar layout.

StructuredBuffer<float3> points;

[numthreads(8, 1, 1)]
void main() {}
