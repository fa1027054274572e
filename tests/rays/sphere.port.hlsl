// The hit attributes are ReportHit's last argument. The greatest distance falls with each hit that is accepted.
// compiler: dxil spirv

struct Attributes { float3 normal; };
static Attributes attributes;

bool report(float t) {
    attributes.normal = ObjectRayOrigin() + t * ObjectRayDirection();
    return ReportHit(t, 7u, attributes);
}

[shader("intersection")]
void main() {
    float b = dot(ObjectRayOrigin(), ObjectRayDirection());
    float h = b * b - dot(ObjectRayOrigin(), ObjectRayOrigin()) + 1.0;
    if (h >= 0.0 && !report(-b - sqrt(h))) {
        report(min(RayTCurrent(), -b + sqrt(h)));
    }
}
