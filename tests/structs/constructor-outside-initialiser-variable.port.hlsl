// Constructors of structs and arrays: a constructor outside an initialiser gets a variable.
struct Hit {
    float t;
    float2 at;
};
static Hit a, b;
static bool near;

[numthreads(8, 1, 1)]
void main() {
    Hit hit = { 1.0, b.at };
    a = hit;
}
