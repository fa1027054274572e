// glslang takes any .length for the method of arrays, so a field of that name is renamed.
struct Run { uint start; uint length; };
RWStructuredBuffer<Run> runs : register(u0);

[numthreads(1, 1, 1)]
void main() { runs[1].start = runs[0].start + runs[0].length; }
