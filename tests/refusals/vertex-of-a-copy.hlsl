// Only the entry point's own input can be read at a vertex, and not a parameter that holds a copy of it.
float3 second(nointerpolation float3 tint) { return GetAttributeAtVertex(tint, 1); }

float4 main(nointerpolation float3 tint : COLOR) : SV_Target { return float4(second(tint), 1); }
