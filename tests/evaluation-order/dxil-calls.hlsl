// DXIL evaluates a call's numbers from right to left, after its structs, arrays and written arguments, which go from left to right.
RWStructuredBuffer<uint> results : register(u0);

struct Box {
    uint size;
    uint plus(uint a, uint b) { return size * 100 + a * 10 + b; }
    uint operator+(uint a) { return size * 10 + a; }
};

static uint ticket = 0;
static Box common = {1};

uint take() { return ++ticket; }
uint grow() { return ++common.size; }
Box boxed() { Box box = {take()}; return box; }
uint join(uint a, uint b) { return a * 10 + b; }
uint three(uint a, Box b, Box c) { return a * 100 + b.size * 10 + c.size; }
uint bump(inout uint a, uint b) { a += 1; return a * 10 + b; }
uint sized(Box box, uint a) { return box.size * 10 + a; }
uint padded(uint a, uint b = take()) { return a * 10 + b; }

// A struct that is itself a parameter is copied in its turn.
uint handOn(Box box) { return sized(box, box.size++); }

[numthreads(1, 1, 1)]
void main() {
    results[0] = join(take(), take());
    uint i = 1;
    results[1] = join(i, i++);
    results[2] = join(i++, i);
    ticket = 0;
    results[3] = three(take(), boxed(), boxed());
    ticket = 0;
    results[4] = padded(take());

    // A global is copied in its turn, while a local and a method's object are read by the callee.
    ticket = 0;
    results[5] = bump(ticket, take() + take());
    results[6] = ticket;
    i = 1;
    results[7] = bump(i, i++);
    results[8] = sized(common, grow());
    Box box = {1};
    results[9] = sized(box, box.size++);
    results[10] = common.plus(grow(), grow());
    results[11] = box + box.size++;

    // The order cannot be told here.
    results[12] = join(join(1, i), join(i, 2));
    results[13] = join(i, take());
    results[14] = handOn(box);
}
