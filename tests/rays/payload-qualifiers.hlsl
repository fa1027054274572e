// Access qualifiers and subobjects have no port. What the stage lacks is left out, and a static goes with a ray by a copy.
struct [raypayload] Hit {
    float distance : write(caller, miss) : read(caller);
};

RaytracingShaderConfig config = { 4, 8 };
TriangleHitGroup group = { "", "shade" };
RaytracingAccelerationStructure scene : register(t0);
static Hit last;

float reach() {
    return RayTCurrent();
}

[shader("raygeneration")]
void main() {
    RayDesc ray = { float3(0, 0, 0), 0, float3(0, 0, 1), 10 };
    TraceRay(scene, RAY_FLAG_SKIP_PROCEDURAL_PRIMITIVES, 1, 0, 0, 0, ray, last);
}
