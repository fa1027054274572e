#include "expect.hlsli"

struct Empty { int answer() { return 42; } };
struct Base {
    int value;
    static const int STEP = 2;
    static int made;
    int get() { return value; }
    void bump() { add(STEP); }
    void add(int amount) { this.value += amount; }
    static Base make(int start) { Base b; b.value = start; made++; return b; }
    int twice();
    struct Inner { int part; Base whole() { return Base::make(part); } };
};
int Base::made = 100;
int Base::twice() { return 2 * get(); }
struct Derived : Base { int extra; int get() { return Base::get() + extra; } };
struct Tagged : Empty { int tag; };
int read(Base b) { return b.get(); }
void reset(inout Base b) { b.value = 0; }
struct Bits { uint low : 4; int middle : 6; uint high : 22; uint next : 8; float plain; };
struct Vec {
    int2 v;
    Vec operator+(Vec other) { Vec sum = { v + other.v }; return sum; }
    bool operator<(Vec other) { return v.x < other.v.x; }
    int operator[](uint i) { return v[i]; }
    int operator()(int a, int b) { return a * v.x + b * v.y; }
};
groupshared Base sharedBases[2];
static Base lone;
struct Watched { int value; int afterPoke(); };
static Watched watched;
void poke() { watched.value = 9; }
int Watched::afterPoke() { poke(); return value; }

[numthreads(1, 1, 1)]
void main() {
    int i = ZERO;
    Base b = Base::make(i + 1);
    b.bump();
    EXPECT(b.twice(), 6);
    EXPECT(Base::made, 101);
    Base::Inner inner = { 4 };
    EXPECT(inner.whole().get(), 4);
    Derived d = { 1, 10 };
    d.bump();
    EXPECT(d.get(), 13);
    EXPECT(read(d) + ((Base)d).get(), 6);
    reset((Base)d);
    EXPECT(d.get(), 10);
    Tagged tagged;
    tagged.tag = 1;
    EXPECT(tagged.answer() + tagged.tag, 43);
    sharedBases[i + 1].value = 5;
    sharedBases[++i].bump();
    lone.bump();
    EXPECT(sharedBases[1].get() * 10 + i + lone.value * 100, 271);
    Bits bits = (Bits)0;
    bits.low = 19;
    bits.middle = -3;
    bits.high = 1000;
    bits.next = 255;
    bits.high += 24;
    EXPECT(bits.low, 3);
    EXPECT(bits.middle, -3);
    EXPECT(bits.high, 1024);
    EXPECT(bits.next, 255);
    EXPECT(sizeof(Bits), 12);
    Bits listed = { 1, 2, 3, 4, 5 };
    EXPECT(listed.middle * 10 + listed.next + listed.plain, 29);
    Vec p = { 1, 2 }, q = { 10, 20 };
    EXPECT((p + q)[1], 22);
    EXPECT(p < q, 1);
    EXPECT(q(2, 3), 80);
    EXPECT(watched.afterPoke(), 9);
}
