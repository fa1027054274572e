#include "expect.hlsli"

enum Colour { RED, GREEN = 5, BLUE };
enum class Size : uint { SMALL = 2, LARGE };
int which(int x) { return 1; }
int which(uint x) { return 2; }
int which(float x) { return 3; }
int which(half x) { return 4; }
int which(float2 x) { return 5; }
int which(float3 x) { return 6; }
int which(bool x) { return 7; }
int which(Colour x) { return 8; }
int which(min16float x) { return 9; }
int precision(half x) { return 1; }
int precision(float x) { return 2; }
int widen(float4 x) { return 1; }
int widen(int x) { return 2; }
int cut(float2 x) { return 1; }
int cut(int3 x) { return 2; }
int real(double x) { return 1; }
int real(int x) { return 2; }
float max(float a, float b, float c) { return max(a, max(b, c)); }
float saturate(float2 a, int b = 4) { return b; }
int later(int a, int b = 20, int c = RED + 300);
namespace outer { static const int k = 3; int f() { return k; } namespace inner { int f() { return k + outer::f(); } } }
namespace other { struct Tag { int v; }; int beside(Tag t) { return t.v; } int which(int2 x) { return 10; } }
int counter() { static int n; static int start = ZERO + 10 + n; return start + ++n; }
int tabled(int i) { static const int table[] = { 4, 5, 6 }; return table[i]; }
enum Wide : uint { TOP = 0x80000000 };

[numthreads(1, 1, 1)]
void main() {
    int i = ZERO;
    half h = i;
    min16float m = i;
    EXPECT(which(i), 1);
    EXPECT(which(i + 1u), 2);
    EXPECT(which(i * 0.5), 3);
    EXPECT(which(h * 2), 4);
    EXPECT(which(h * 2.0f), 3);
    EXPECT(which(abs(h)) * 10 + which(h + i), 43);
    EXPECT(which(m * 2), 9);
    EXPECT(which(i.xxx * 0.5f), 6);
    EXPECT(which(float4(i, i, i, i).xy), 5);
    EXPECT(which(i > 0), 7);
    EXPECT(which(BLUE), 8);
    EXPECT(precision(i) * 10 + precision(m), 22);
    EXPECT(widen(1.5f), 1);
    EXPECT(cut(float3(1, 2, 3)), 2);
    EXPECT(real(1.5f), 1);
    EXPECT(real(2u), 2);
    EXPECT(max(1.0f, 7, i), 7);
    EXPECT(saturate(i + 2.0f), 1);
    EXPECT(later(1) + later(1, 2), 624);
    EXPECT(BLUE + (int)Size::LARGE + Colour::GREEN, 14);
    EXPECT(outer::inner::f(), 6);
    other::Tag tag = { 9 };
    EXPECT(beside(tag), 9);
    using namespace other;
    EXPECT(which(int2(i, i)), 10);
    EXPECT(which(i), 1);
    counter();
    EXPECT(counter(), 12);
    EXPECT(tabled(i + 2), 6);
    if (int found = tabled(i)) EXPECT(found, 4);
    int left = 3, sum = 0;
    while (int step = left--) sum += step;
    EXPECT(sum, 6);
    EXPECT(TOP > i, 0);
    EXPECT(which(max(i > 0, true)), 3);
}

int later(int first, int second, int third) { return first + second + third; }
