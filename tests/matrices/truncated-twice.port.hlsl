// DXC crashes on a subscript of a matrix that is truncated twice, so the port truncates once. One truncation stays as it is.
cbuffer Frames : register(b0) {
    row_major float3x3 padded;
    row_major float4x4 whole;
};
RWStructuredBuffer<float> results : register(u1); // GLSL block Results

[numthreads(1, 1, 1)]
void main() {
    results[0] = ((float2x2)padded)[1][0];
    results[1] = ((float2x2)whole)[0][1];
    results[2] = ((float3x3)whole)[2][2];
}
