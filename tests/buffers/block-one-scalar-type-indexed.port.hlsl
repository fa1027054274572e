// Blocks: a block of one scalar type is indexed.
RWStructuredBuffer<uint> Data : register(u0); // GLSL block Data

// Where each member starts in Data.
static const uint count = 0u;
static const uint list = 1u;

[numthreads(8, 1, 1)]
void main() {
    uint wordCount;
    uint stride;
    Data.GetDimensions(wordCount, stride);
    Data[list + Data[count]] += wordCount - list;
}
