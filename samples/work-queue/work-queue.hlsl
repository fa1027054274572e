// Persistent workers that take tasks from a queue until it is empty, so that a slow task holds up
// one invocation and not its share of the others. A task counts the Collatz steps from a number to 1.
#define MOST_STEPS 128

struct Progress {
    uint nextTask;
    uint longestChain;
    uint lengthsSeen; // bit N is set if some chain has N steps, modulo 32
};

cbuffer Params : register(b0) {
    uint taskCount;
};
StructuredBuffer<uint> starts : register(t1);
RWStructuredBuffer<uint> chainLengths : register(u2);
RWStructuredBuffer<Progress> progress : register(u3);

uint collatzSteps(uint n) {
    uint steps = 0;
    while (n > 1 && steps < MOST_STEPS) {
        n = (n & 1) != 0 ? 3 * n + 1 : n >> 1;
        steps++;
    }
    return steps;
}

[numthreads(8, 1, 1)]
void main() {
    while (true) {
        // The value from before the addition is a ticket that no other worker gets.
        uint task;
        InterlockedAdd(progress[0].nextTask, 1, task);
        if (task >= taskCount) {
            break;
        }

        uint steps = collatzSteps(starts[task]);
        chainLengths[task] = steps;
        InterlockedMax(progress[0].longestChain, steps);
        InterlockedOr(progress[0].lengthsSeen, 1u << (steps & 31));
    }
}
