// GLSL evaluates arguments from left to right, and DXIL from right to left.
// compiler: dxil spirv
RWStructuredBuffer<uint> results : register(u0); // GLSL block Results

static uint ticket = 0u;
uint take() { return ++ticket; }
uint join(uint high, uint low) { return high * 100u + low; }
uint twice(uint value) { return value * 2u; }
void append(inout uint digits, uint digit) { digits = digits * 10u + digit; }

uint insertBits(uint base, uint insert, int offset, int bits) {
    uint mask = (bits == 32 ? ~0u : (1u << bits) - 1u) << offset;
    return (base & ~mask) | ((insert << offset) & mask);
}

[numthreads(1, 1, 1)]
void main() {
    uint high = take();
    results[0] = join(high, take());
    uint high2 = ticket;
    results[1] = join(high2, take());
    float operand = float(take());
    results[2] = uint(step(operand, float(take())));
    uint base = take();
    results[3] = insertBits(base, take(), 4, 4);
    uint n = 3u;
    uint high3 = n++;
    results[4] = join(high3, n);
    uint nCopy = n;
    uint argument = n++;
    append(nCopy, argument);
    n = nCopy;
    results[5] = n;

    // These need no temporary.
    results[6] = join(twice(n), twice(ticket));
    results[7] = join(n, take());
    results[8] = take() * 100u + take();
    uint2 both = uint2(take(), take());
    results[9] = join(both.x, both.y);
}
