#version 450

// Other code may use other elements, so the buffer stays an array.
// compiler: module
layout(std430, binding = 0) buffer TalliesBlock { uint tallies[]; };

void tally() { atomicAdd(tallies[0], 1u); }
