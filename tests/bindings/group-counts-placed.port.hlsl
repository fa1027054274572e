// The group counts take the place that the user gives them, without a warning.
// atomport: --bind gl_NumWorkGroups=2:7
// atomport taken: --bind gl_NumWorkGroups=0:1
RWStructuredBuffer<uint> totals : register(u1); // GLSL block Totals
cbuffer DispatchSize : register(b7, space2) { uint3 groupCount; };

[numthreads(8, 1, 1)]
void main(uint3 workGroupId : SV_GroupID) { totals[workGroupId.x] = groupCount.x; }
