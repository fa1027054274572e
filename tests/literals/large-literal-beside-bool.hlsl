// Beside a bool, a built-in takes a literal as an int, so that all ones are -1. Beside a uint they are the largest.
RWStructuredBuffer<uint> results : register(u0);

[numthreads(1, 1, 1)]
void main() {
    bool set = results[0] == 1;
    results[1] = min(0xFFFFFFFF, set);
    results[2] = min(0xFFFFFFFF, results[0]);
}
