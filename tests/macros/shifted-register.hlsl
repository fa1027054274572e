// A shift is added to the macro that gives a register's number.
// atomport: -fvk-u-shift 100 all -fvk-t-shift 20 all
#define COUNTS_SLOT 1
#define KEYS_SLOT 2
#define AT(kind, n) register(kind##n)
#define SRV(n) AT(t, n)
#define UAV(n) AT(u, n)
RWStructuredBuffer<uint> counts : UAV(COUNTS_SLOT);
StructuredBuffer<uint> keys : SRV(KEYS_SLOT);
StructuredBuffer<uint> steps : SRV(3);

[numthreads(1, 1, 1)]
void main() { counts[keys[0]] += steps[0]; }
