// Images: a cube is an array of faces.
RWTexture2DArray<float4> a : register(u0);

[numthreads(8, 1, 1)]
void main() {
    uint3 aSize;
    a.GetDimensions(aSize.x, aSize.y, aSize.z);
    int cubes = int3(uint3(aSize.xy, aSize.z / 6u)).z;
}
