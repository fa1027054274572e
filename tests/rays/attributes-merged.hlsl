// Of two types of attributes, the larger carries the words of the other.
struct Disc { float radius; uint ring; };
struct Sphere { float3 normal; };

[shader("intersection")]
void main() {
    if (PrimitiveIndex() == 0) {
        Disc disc = { 0.5, 3 };
        ReportHit(1.0, 0, disc);
    } else {
        Sphere sphere = { -ObjectRayDirection() };
        ReportHit(2.0, 1, sphere);
    }
}
