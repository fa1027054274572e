#include "expect.hlsli"

static int calls;
bool touch() { calls++; return true; }
struct A { int x; };
struct B { int y; };

[numthreads(1, 1, 1)]
void main() {
    bool no = ZERO;
    EXPECT(no && touch(), 0);
    EXPECT(!no || touch(), 1);
    EXPECT(no ? touch() : touch(), 1);
    EXPECT(calls, 4);
    int3 v = int3(0, 1, 2) + ZERO;
    EXPECT(dot(v > 0 && v < 2 ? 10 : v, 1), 12);
    for (int i = 0; i < 3; i++) {}
    EXPECT(i, 3);
    for (int i = 10; i < 12; i++) {}
    EXPECT(i, 12);
    A a = { 5 };
    B b = a;
    EXPECT(b.y, 5);
}
