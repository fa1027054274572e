// Code that cannot be ported: unreached code is left out with a warning.

RWStructuredBuffer<uint> data : register(u0);

// Stops.
void stop() {
    abort();
}

void indirectly() {
    stop();
}

[numthreads(1, 1, 1)]
void main() {
    data[0] = 1;
}
