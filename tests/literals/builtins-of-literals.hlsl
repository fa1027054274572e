// A built-in of literals is itself a literal, so it has all the digits of a double that it initialises.
RWStructuredBuffer<uint> results : register(u0);

[numthreads(1, 1, 1)]
void main() {
    double least = min(0.3, 0.7);
    double root = sqrt(3.0);
    float single = sqrt(3.0);
    results[0] = least == 0.3L;
    results[1] = root == 1.7320508075688772L;
    results[2] = single < root;
}
