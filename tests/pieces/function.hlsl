// A buffer and a function port without an entry point.
// compiler: module
RWStructuredBuffer<uint> owners : register(u1);

bool claim(uint slot, uint owner) {
    uint before;
    InterlockedCompareExchange(owners[slot], 0, owner, before);
    return before == 0;
}
