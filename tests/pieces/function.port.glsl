#version 450

// A buffer and a function port without an entry point.
// compiler: module
layout(std430, binding = 1) buffer OwnersBlock { uint owners[]; };

bool claim(uint slot, uint owner) {
    uint before = atomicCompSwap(owners[slot], 0u, owner);
    return before == 0u;
}
