// Only the functions of a header that the port has are warned of.
#include "unused-header-code-is-quiet.hlsli"
RWStructuredBuffer<float> values : register(u0);

[numthreads(1, 1, 1)]
void main() { values[0] = traced(values[1]); }
