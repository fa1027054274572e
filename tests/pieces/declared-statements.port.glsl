// With declarations in front of the statements nothing is assumed.
// compiler: none
layout(std430, binding = 0) buffer DepthsBlock { int depths[]; };

int nearest;
for (uint i = 0u; i < 4u; i++) {
    nearest = atomicMin(depths[i], -1); // signed
}
