// The order of declarations: a method precedes the earlier one that calls it.

#version 450

layout(std430, binding = 0) buffer DataBlock { uint data[]; };
struct Pair {
    uint a;
};

uint inner(Pair self) {
    return self.a;
}

uint outer(Pair self) {
    return inner(self) + 1u;
}

layout(local_size_x = 1) in;

void main() {
    Pair pair = { 1u };
    data[0] = outer(pair);
}
