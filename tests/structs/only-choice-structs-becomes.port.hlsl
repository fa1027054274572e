// Constructors of structs and arrays: only a choice of structs becomes an if.
struct Hit {
    float t;
    float2 at;
};
static Hit a, b;
static bool near;

[numthreads(8, 1, 1)]
void main() {
    Hit h;
    if (near) {
        h = a;
    } else {
        h = b;
    }
    float t = near ? a.t : b.t;
}
