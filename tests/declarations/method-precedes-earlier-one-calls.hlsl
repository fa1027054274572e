// The order of declarations: a method precedes the earlier one that calls it.

RWStructuredBuffer<uint> data : register(u0);
struct Pair {
    uint a;
    uint outer() {
        return inner() + 1;
    }
    uint inner() {
        return a;
    }
};

[numthreads(1, 1, 1)]
void main() {
    Pair pair = { 1 };
    data[0] = pair.outer();
}
