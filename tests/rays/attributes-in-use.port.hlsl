// Of several attributes, the hit takes those that the shader writes.

struct Sphere { float3 normal; };

struct BarycentricsAttributes { float2 barycentrics; };
static Sphere sphere;

[shader("intersection")]
void main() {
    sphere.normal = -ObjectRayDirection();
    ReportHit(1.0, 0u, sphere);
}
