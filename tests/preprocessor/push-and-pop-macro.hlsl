// pop_macro restores a definition, or the lack of one.
RWStructuredBuffer<uint> results : register(u0);
#define STEP 2

#pragma push_macro("STEP")
#pragma push_macro("SPARE")
#undef STEP
#define STEP 5
#define SPARE 1
uint inner() { return STEP + SPARE; }
#pragma pop_macro("SPARE")
#pragma pop_macro("STEP")

[numthreads(1, 1, 1)]
void main() {
    uint SPARE = 7;
    results[0] = inner();
    results[1] = STEP + SPARE;
}
