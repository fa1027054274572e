// HLSL wants a payload even where GLSL declares none. Shader Model 6.2 has no rays.
// atomport:
// atomport old: --shader-model 6.2

RWStructuredBuffer<uint> misses : register(u0); // GLSL block Misses

struct NoPayload { uint unused; };

[shader("miss")]
void main(inout NoPayload payload) {
    InterlockedAdd(misses[0], 1u);
}
