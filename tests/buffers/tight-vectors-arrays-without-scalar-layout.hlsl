// Buffers: tight vectors are arrays without scalar layout.
// atomport: --target opengl

StructuredBuffer<float3> points;

[numthreads(8, 1, 1)]
void main() {
    float y = points[1].y;
}
