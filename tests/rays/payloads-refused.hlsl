// GLSL has one type of hit attributes, which cannot carry a bool, and would lose the changes to an element of the payload that is never copied back.
// atomport: --all-entries
struct Hit { float3 colors[2]; };
struct Sphere { float3 normal; };
struct Box { bool inside; };

[shader("intersection")]
void intersect() {
    Sphere sphere = { ObjectRayOrigin() };
    Box box = { true };
    ReportHit(1, 0, sphere);
    ReportHit(2, 1, box);
}

void dim(inout float3 color) {
    color /= 2;
    IgnoreHit();
}

[shader("anyhit")]
void filter(inout Hit hit, Sphere sphere) {
    dim(hit.colors[HitKind() & 1]);
}
