// A function that may end the shader works on the payload's member itself.
struct Counts { uint tested; };
struct Payload { float3 color; Counts counts; };

void test(inout Counts counts, float alpha) {
    counts.tested++;
    if (alpha < 0.5) IgnoreHit();
}

[shader("anyhit")]
void main(inout Payload payload, BuiltInTriangleIntersectionAttributes hit) {
    test(payload.counts, hit.barycentrics.x);
}
