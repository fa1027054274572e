// Each argument's comment stays with it, though four of them become a RayDesc.

RaytracingAccelerationStructure scene : register(t0);
struct Payload { float3 colour; };
static Payload payload;

[shader("raygeneration")]
void main() {
    RayDesc ray;
    ray.Origin = float3(DispatchRaysIndex()); // from the pixel
    ray.TMin = 0.001;
    ray.Direction = float3(0, 0, 1); // straight ahead
    ray.TMax = 100.0;
    TraceRay(scene,
        RAY_FLAG_FORCE_OPAQUE, // no any-hit shaders
        0xFF, 0, 0,
        1, // the sky
        ray, payload);
}
