// A helper that another entry point uses under a switch gets no condition of its own.
// atomport: -E Fill --keep-switch DIM
RWStructuredBuffer<float> cells : register(u0);

float dimmed(float x) { return x / 4; }
float squared(float x) { return x * x; }

[numthreads(1, 1, 1)]
void Fill() { cells[0] = 1; }

[numthreads(1, 1, 1)]
void Shade() {
    cells[0] = squared(cells[0]);
#if DIM
    cells[0] = dimmed(cells[0]);
#endif
}
