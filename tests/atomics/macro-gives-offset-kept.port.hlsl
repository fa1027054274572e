// Atomic counters: a macro that gives an offset is kept.
#define AT 8
RWByteAddressBuffer hits : register(u0);
static const uint HITS_OFFSET = AT;

[numthreads(8, 1, 1)]
void main() {
    hits.InterlockedAdd(HITS_OFFSET, 1u);
}
