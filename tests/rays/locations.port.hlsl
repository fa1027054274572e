// A location names its payload, and one that is no struct gets a struct round it.
// compiler: dxil spirv

#define SHADOW 1

struct Surface { float3 color; float distance; };

RaytracingAccelerationStructure scene : register(t0);
[[vk::image_format("rgba16f")]] RWTexture2D<float4> picture : register(u1);
StructuredBuffer<Surface> cached : register(t2); // GLSL block Cache
struct Camera { float3 eye; float reach; float2 jitter; };
[[vk::shader_record_ext]] ConstantBuffer<Camera> camera : register(b0, space64);

static Surface surface;
// Set by the miss shader.
struct LitPayload { bool lit; };
static LitPayload litPayload;
struct Grading { float3 tint; };
static Grading payload;

[shader("raygeneration")]
void main() {
    float3 direction = float3((float2(DispatchRaysIndex().xy) + camera.jitter) / float2(DispatchRaysDimensions().xy), 1.0);
    surface = cached[DispatchRaysIndex().x];
    RayDesc ray = { camera.eye, 0.01, direction, camera.reach };
    TraceRay(scene, RAY_FLAG_FORCE_OPAQUE, 0xFF, 1, 2, 3, ray, surface);
    litPayload.lit = false;
    RayDesc ray2;
    ray2.Origin = camera.eye + direction * surface.distance;
    ray2.TMin = 0.01;
    ray2.Direction = float3(0, 1, 0);
    ray2.TMax = camera.reach;
    TraceRay(scene, RAY_FLAG_ACCEPT_FIRST_HIT_AND_END_SEARCH | RAY_FLAG_SKIP_CLOSEST_HIT_SHADER, 0xFF, 0, 0, 1, ray2, litPayload);
    payload.tint = litPayload.lit ? surface.color : (float3)0;
    CallShader(4, payload);
    picture[int2(DispatchRaysIndex().xy)] = float4(payload.tint, 1);
}
