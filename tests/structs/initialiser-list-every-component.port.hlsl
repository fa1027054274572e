// Constructors of structs and arrays: an initialiser is a list with every component.
struct Hit {
    float t;
    float2 at;
};
static Hit a, b;
static bool near;

[numthreads(8, 1, 1)]
void main() {
    Hit hits[2] = { { 1, (float2)0.0 }, a };
}
