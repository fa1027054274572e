// Code that cannot be ported: unreached code is left out with a warning.

RWStructuredBuffer<uint> data : register(u0);

// Traces.
void trace() {
    RayQuery<RAY_FLAG_NONE> query;
}

void indirectly() {
    trace();
}

[numthreads(1, 1, 1)]
void main() {
    data[0] = 1;
}
