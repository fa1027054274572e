// Constants: a constant that GLSL folds stays.

static const float root = sqrt(2.0);

[numthreads(8, 1, 1)]
void main(uint3 id : SV_DispatchThreadID) {
    const uint own = id.x;
}
