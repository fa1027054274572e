// Fragment interlock: only what the section touches is ordered.
RasterizerOrderedStructuredBuffer<uint> inside : register(u0); // GLSL block A
RWStructuredBuffer<uint> outside : register(u1); // GLSL block B

void mark() {
    inside[0]++;
}

float4 main() : SV_Target {
    float4 colour = 0;
    outside[0] = 1u;
    mark();
    return colour;
}
