// HLSL entry points: comments on attributes go with what they describe.

[RootSignature("UAV(u0)")]
[numthreads(8, 1, 1)] // one wave
void main() {}
