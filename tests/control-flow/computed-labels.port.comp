#version 450

// A label keeps its formula if GLSL computes that while compiling, and otherwise becomes its value.
layout(std430, binding = 0) buffer ResultsBlock { uint results[]; };

const bvec2 Enabled[2] = bvec2[2](bvec2(true, true), bvec2(true, true));

layout(local_size_x = 4) in;

void main() {
    uint i = gl_LocalInvocationIndex;
    switch (i) {
    case uint(all(Enabled[0]) && all(Enabled[1]) ? 0 : 9): results[i] = 10u; break;
    case uint(max(1, -1)): results[i] = 11u; break;
    case 2u: results[i] = 12u; break;
    case 3u: results[i] = 13u; break;
    }
}
