// Each enumerator keeps its line and its comment, whether or not it states its value.
enum class Light : uint
{
    Point, // the default
    Spot,
    Area = 4,
    Sky,
};
RWStructuredBuffer<uint> kinds : register(u0);

[numthreads(1, 1, 1)]
void main() {
    kinds[0] = (uint)Light::Spot + (uint)Light::Sky;
}
