// A label keeps its formula if GLSL computes that while compiling, and otherwise becomes its value.
RWStructuredBuffer<uint> results : register(u0);

static const bool2x2 Enabled = {true, true, true, true};

[numthreads(all(Enabled) ? 4 : 1, 1, 1)]
void main(uint i : SV_GroupIndex) {
    switch (i) {
    case all(Enabled) ? 0 : 9: results[i] = 10; break;
    case max(1, -1): results[i] = 11; break;
    case dot(int2(1, 1), int2(1, 1)): results[i] = 12; break;
    case firstbithigh(8u): results[i] = 13; break;
    }
}
