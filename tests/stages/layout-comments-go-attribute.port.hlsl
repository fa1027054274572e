// GLSL entry points: a layout's comments go with its attribute.
static uint a;
static uint b;

// One wave.
[numthreads(8, 1, 1)] // as the host
void main() {}
