// DXC's SPIR-V keeps the payload's changes only if the entry point ends the shader, so functions return to it.
// compiler: dxil spirv

struct Payload { float transmittance; };
StructuredBuffer<float> opacities : register(t0); // GLSL block Materials
static bool searchEnded;

float absorb(inout Payload payload) {
    float opacity = opacities[PrimitiveIndex()];
    if (opacity == 1.0) {
        payload.transmittance = 0.0;
        searchEnded = true;
        return 0.0;
    }
    return opacity;
}

[shader("anyhit")]
void main(inout Payload payload, BuiltInTriangleIntersectionAttributes attributes) {
    float result = absorb(payload);
    if (searchEnded)
        AcceptHitAndEndSearch();
    float kept = 1.0 - result;
    payload.transmittance *= kept;
    IgnoreHit();
}
