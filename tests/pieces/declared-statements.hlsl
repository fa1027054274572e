// With declarations in front of the statements nothing is assumed.
// compiler: none
RWStructuredBuffer<int> depths : register(u0);

int nearest;
for (uint i = 0; i < 4; i++) {
    InterlockedMin(depths[i], -1, nearest); // signed
}
