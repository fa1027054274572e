// DXIL misreads a subscript of a truncated row_major matrix, so the port takes the vector first. A whole truncation stays.
cbuffer Frame : register(b0) { row_major float4x4 view; };
RWStructuredBuffer<float4> results : register(u1); // GLSL block Results

[numthreads(1, 1, 1)]
void main() {
    results[0].xyz = view[1].xyz;
    results[1].x = view[1][0];
    results[1].y = view[0].y;
    results[2] = view[1];
    results[3].xy = view[0].xy;
    results[4].xyz = mul(float3(1.0, 0.0, 0.0), (float3x3)view);
}
