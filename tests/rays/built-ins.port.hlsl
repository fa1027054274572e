// Every built-in of a hit. GLSL's mat4x3 is HLSL's float4x3, so each product swaps its operands and nothing is transposed.
// compiler: dxil spirv

struct Report { float3 points[4]; float4 rows[2]; int4 numbers; uint2 kinds; float3 distances; };

struct Attributes { float2 weights; };

float3 objectPoint() {
    return ObjectRayOrigin() + ObjectRayDirection() * RayTCurrent();
}

void number(inout Report report) {
    report.numbers = int4(InstanceIndex(), InstanceID(), GeometryIndex(), PrimitiveIndex());
}

[shader("closesthit")]
void main(inout Report report, Attributes attributes) {
    report.points[0] = mul(float4(objectPoint(), 1.0), ObjectToWorld4x3());
    report.points[1] = mul(float4(WorldRayOrigin() + WorldRayDirection(), 1.0), WorldToObject4x3());
    report.points[2] = ObjectToWorld4x3()[3];
    report.points[3] = float3(attributes.weights, int(PrimitiveIndex()) - 1);
    report.rows[0] = ObjectToWorld3x4()[1];
    report.rows[1] = WorldToObject3x4()[2];
    report.kinds = uint2(HitKind() == HIT_KIND_TRIANGLE_FRONT_FACE, RayFlags());
    report.distances = float3(RayTMin(), RayTCurrent(), RayTCurrent());
    number(report);
}
