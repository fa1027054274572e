// A float operand becomes unsigned, except for a minimum or maximum. The old value reaches a float as a signed integer.
RWStructuredBuffer<uint> results : register(u0);
groupshared int level;

[numthreads(1, 1, 1)]
void main() {
    level = 7;
    InterlockedAdd(level, -3.0);
    InterlockedAdd(level, 2.0);
    results[0] = level;

    results[1] = 7;
    InterlockedMax(results[1], -1.0);
    float before;
    InterlockedOr(results[1], 0, before);
    results[2] = before == -1;
}
