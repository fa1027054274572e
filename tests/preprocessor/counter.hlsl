// __COUNTER__ counts its own expansions, in a header's unused functions too, and an argument is expanded once.
#include "counter.hlsli"
RWStructuredBuffer<uint> marks : register(u0);

#define TWICE(x) (x + x)

[numthreads(1, 1, 1)]
void main() {
#ifdef __COUNTER__
    marks[0] = __COUNTER__;
    marks[1] = TWICE(__COUNTER__);
    marks[2] = second() + __COUNTER__;
#endif
}
