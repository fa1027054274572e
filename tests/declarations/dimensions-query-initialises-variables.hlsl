// Results and their variables: a dimensions query initialises its variables.

RWStructuredBuffer<uint> u;
Texture2D t;

[numthreads(8, 1, 1)]
void main() {
    uint levels;
    uint2 size;
    t.GetDimensions(0, size.x, size.y, levels);
    u[0] = levels;
}
