// GLSL has one type of hit attributes, and would lose the changes to a part of the payload that is never copied back.
// atomport: --all-entries
struct Hit { float3 color; };
struct Sphere { float3 normal; };
struct Box { uint side; };

[shader("intersection")]
void intersect() {
    Sphere sphere = { ObjectRayOrigin() };
    Box box = { 1 };
    ReportHit(1, 0, sphere);
    ReportHit(2, 1, box);
}

void dim(inout float3 color) {
    color /= 2;
    IgnoreHit();
}

[shader("anyhit")]
void filter(inout Hit hit, Sphere sphere) {
    dim(hit.color);
}
