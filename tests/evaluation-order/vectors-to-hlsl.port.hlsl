// DXC's SPIR-V takes a vector before the float that scales it, finds an updated swizzle twice, and cannot step one.
// compiler: dxil spirv
RWStructuredBuffer<float> results : register(u0); // GLSL block Results

[numthreads(1, 1, 1)]
void main() {
    float n = 2.0;
    float2 operand = n++;
    results[0] = (operand * (float2)(n + n)).x;
    float3 points[2] = { (float3)1.0, (float3)5.0 };
    int i = 0;
    int index = i++;
    points[index].yx += 2.0;
    points[i].xz += 1.0;
    float2 previous = points[0].yz;
    points[0].yz -= 1.0;
    results[1] = previous.x;
    results[2] = points[0].y * 10.0 + points[i].z;
    points[i].x++; // one component needs nothing
}
