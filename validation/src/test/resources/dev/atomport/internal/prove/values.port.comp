#version 450
layout(local_size_x = 8) in;
layout(binding = 0) buffer Results { int results[]; };
layout(binding = 1) readonly buffer Words { uint words[]; };
layout(binding = 2) buffer Reals { float reals[]; };

void main() {
    uint lane = gl_LocalInvocationIndex, at = gl_GlobalInvocationID.x;
    int b = int(words[2u * at + 1u]), a = int(words[2u * at]);
    int x = a, limit = b;
    int kind = -1;
    if (x >= 0) {
        bool large = limit != 0;
        if (large) large = limit < x;
        kind = large ? 2 : (x + 1) << 2;
    }
    results[lane] = kind;
    results[lane + 8u] = (1 << (b & 31)) + (a >> 2) + (1 << lane);
    int old = results[a];
    results[b] = 0;
    results[lane + 16u] = old;
    reals[lane] = (1.0 + reals[lane + 8u]) + 3.0 * reals[lane];
}
