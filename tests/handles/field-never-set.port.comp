#version 450

// A resource that is never set can only be used where the shader never goes, so that use is left out.
layout(std430, binding = 0) buffer CountsBlock { uint counts[]; };
const uint countsHandle = 0u;

struct Tally {
    bool logs;
    uint totals;
    uint journal;
};

void count(Tally tally) {
    counts[0] += tally.logs ? 0u : 5u;
    if (tally.logs) {}
}

layout(local_size_x = 1) in;

void main() {
    Tally tally;
    tally.logs = false;
    tally.totals = countsHandle;
    count(tally);
}
