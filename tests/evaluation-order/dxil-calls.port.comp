#version 450

// DXIL evaluates a call's numbers from right to left, after its structs, arrays and written arguments, which go from left to right.
layout(std430, binding = 0) buffer ResultsBlock { uint results[]; };

struct Box {
    uint size;
};

uint plus(Box self, uint a, uint b) { return self.size * 100u + a * 10u + b; }
uint operator_add(Box self, uint a) { return self.size * 10u + a; }

uint ticket = 0u;
Box common_ = { 1u };

uint take() { return ++ticket; }
uint grow() { return ++common_.size; }
Box boxed() { Box box = { take() }; return box; }
uint join(uint a, uint b) { return a * 10u + b; }
uint three(uint a, Box b, Box c) { return a * 100u + b.size * 10u + c.size; }
uint bump(inout uint a, uint b) { a += 1u; return a * 10u + b; }
uint sized(Box box, uint a) { return box.size * 10u + a; }
uint padded(uint a, uint b) { return a * 10u + b; }

// A struct that is itself a parameter is copied in its turn.
uint handOn(Box box) {
    Box box2 = box;
    return sized(box2, box.size++);
}

layout(local_size_x = 1) in;

void main() {
    uint b = take();
    results[0] = join(take(), b);
    uint i = 1u;
    uint b2 = i++;
    results[1] = join(i, b2);
    uint b3 = i;
    results[2] = join(i++, b3);
    ticket = 0u;
    Box b4 = boxed();
    Box c = boxed();
    results[3] = three(take(), b4, c);
    ticket = 0u;
    uint b5 = take();
    results[4] = padded(take(), b5);

    // A global is copied in its turn, while a local and a method's object are read by the callee.
    ticket = 0u;
    uint a = ticket;
    uint result = bump(a, take() + take());
    ticket = a;
    results[5] = result;
    results[6] = ticket;
    i = 1u;
    uint b6 = i++;
    results[7] = bump(i, b6);
    Box box2 = common_;
    results[8] = sized(box2, grow());
    Box box = { 1u };
    uint a2 = box.size++;
    results[9] = sized(box, a2);
    uint b7 = grow();
    uint a3 = grow();
    results[10] = plus(common_, a3, b7);
    uint a4 = box.size++;
    results[11] = operator_add(box, a4);

    // The order cannot be told here.
    results[12] = join(join(1u, i), join(i, 2u));
    results[13] = join(i, take());
    results[14] = handOn(box);
}
