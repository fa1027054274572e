// Pointers count in blocks, convert through integers, and keep every offset: padded, by bytes, and for a float atomic.
// compiler: spirv

typedef uint64_t Point;

typedef vk::BufferPointer<float3, 4> PointAt;

typedef uint64_t Frames;
struct FramesData { row_major float3x4 frames; };
typedef vk::BufferPointer<FramesData, 16> FramesAt;

typedef uint64_t Mesh;

static const uint count = 0u, first = 8u, normals = 16u; // The byte offset of each member of MeshData.

typedef uint64_t Bytes;

typedef uint64_t Total;
typedef vk::BufferPointer<uint, 4> TotalAt;

cbuffer Roots : register(b0) {
    uint shift;
    Point points;
    uint2 frames;
    Mesh meshes[2];
};

float atomicAddTotalAt(uint64_t index, float amount) {
    uint previousBits = 0u;
    uint expectedBits;
    do {
        expectedBits = previousBits;
        InterlockedCompareExchange(TotalAt(index).Get(), expectedBits, asuint(asfloat(expectedBits) + amount), previousBits);
    } while (previousBits != expectedBits);
    return asfloat(previousBits);
}

typedef vk::BufferPointer<float3, 4> Float3At;
typedef vk::BufferPointer<uint64_t, 8> Uint64At;
typedef vk::BufferPointer<uint, 4> UintAt;

[numthreads(4, 1, 1)]
void main(int i : SV_DispatchThreadID) {
    Point last = points + uint64_t(7) * 16ull;
    last = last - uint64_t(i) * 16ull;
    PointAt(points + uint64_t(i) * 16ull).Get() = mul(PointAt(last).Get(), (float3x3)FramesAt((uint64_t(frames.x) | (uint64_t(frames.y) << 32)) + uint64_t(i) * 48ull).Get().frames);
    Mesh mesh = i < 2 ? meshes[0] : meshes[1];
    Float3At(mesh + uint64_t(normals + i * 16)).Get() = PointAt(Uint64At(mesh + uint64_t(first)).Get()).Get() * float(int64_t(last - points) / 16ll);
    Uint64At(mesh + uint64_t(first)).Get() = last;
    uint64_t address = mesh + uint64_t(uint(i));
    uint64_t address2 = points + shift + uint64_t(uint(i));
    uint bits = (UintAt(address2 - address2 % 4ull).Get() >> (uint(address2) % 4u * 8u)) & 0xFFu & 0xFFu;
    InterlockedAnd(UintAt(address - address % 4ull).Get(), ~(0xFFu << (uint(address) % 4u * 8u)));
    InterlockedOr(UintAt(address - address % 4ull).Get(), bits << (uint(address) % 4u * 8u));
    uint2 packed = uint2(uint(last), uint(last >> 32));
    atomicAddTotalAt(uint64_t(packed.x) | (uint64_t(packed.y) << 32), 1.0);
}
