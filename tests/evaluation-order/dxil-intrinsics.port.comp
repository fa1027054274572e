#version 450

// Intrinsics and the methods of resources are calls too. Operators, constructors and lists go from left to right.
layout(std430, binding = 0) buffer ResultsBlock { uint results[]; };
layout(std430, binding = 1) buffer WordsBlock { uint words[]; };
shared uint cells[4];

uint ticket = 0u;
uint take() { return ++ticket; }

uint integerDot(uvec2 a, uvec2 b) {
    return a.x * b.x + a.y * b.y;
}

layout(local_size_x = 1) in;

void main() {
    uint argument = take();
    results[0] = take() * 10u + argument;
    ticket = 0u;
    uint argument2 = take();
    uint whenTrue = take();
    uint whenFalse = argument2;
    results[1] = true ? whenTrue : whenFalse;
    ticket = 0u;
    uvec2 argument3 = uvec2(take(), 0);
    results[2] = ((take() + 10u) * argument3).x;
    ticket = 0u;
    uint value = take();
    words[take()] = value;
    results[3] = words[2];

    ticket = 0u;
    cells[2] = 0u;
    uint argument4 = take();
    atomicAdd(cells[take()], argument4);
    results[4] = cells[2];
    ticket = 0u;
    cells[3] = 3u;
    uint index = take() + 4u;
    uint argument5 = take();
    uint argument6 = take();
    results[index] = atomicCompSwap(cells[take() - 1u], argument6, argument5);
    results[6] = cells[3];

    ticket = 0u;
    results[7] = take() * 10u + take();
    ticket = 0u;
    results[8] = integerDot(uvec2(take(), take()), uvec2(10, 1));
    ticket = 0u;
    uint list[2] = { take(), take() };
    results[9] = list[0] * 10u + list[1];
}
