// Other code may use other elements, so the buffer stays an array.
// compiler: module
RWStructuredBuffer<uint> tallies : register(u0);

void tally() { InterlockedAdd(tallies[0], 1); }
