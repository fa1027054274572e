#version 450

// Persistent workers that take tasks from a queue until it is empty, so that a slow task holds up
// one invocation and not its share of the others. A task counts the Collatz steps from a number to 1.
#define MOST_STEPS 128

struct Progress {
    uint nextTask;
    uint longestChain;
    uint lengthsSeen; // bit N is set if some chain has N steps, modulo 32
};

layout(std140, binding = 0) uniform Params {
    uint taskCount;
};
layout(std430, binding = 1) readonly buffer StartsBlock { uint starts[]; };
layout(std430, binding = 2) buffer ChainLengthsBlock { uint chainLengths[]; };
layout(std430, binding = 3) buffer ProgressBlock { Progress progress[]; };

uint collatzSteps(uint n) {
    uint steps = 0u;
    while (n > 1u && steps < MOST_STEPS) {
        n = (n & 1u) != 0u ? 3u * n + 1u : n >> 1;
        steps++;
    }
    return steps;
}

layout(local_size_x = 8) in;

void main() {
    while (true) {
        // The value from before the addition is a ticket that no other worker gets.
        uint task = atomicAdd(progress[0].nextTask, 1u);
        if (task >= taskCount) {
            break;
        }

        uint steps = collatzSteps(starts[task]);
        chainLengths[task] = steps;
        atomicMax(progress[0].longestChain, steps);
        atomicOr(progress[0].lengthsSeen, 1u << (steps & 31u));
    }
}
