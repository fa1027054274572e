// A static method keeps its struct in its name, and a namesake its namespace.
struct Circle { static float area(float r) { return 3 * r * r; } };
struct Square { static float area(float a) { return a * a; } };
namespace Fog { static const float density = 0.25; }
namespace Sky { static const float density = 0.5; }
RWStructuredBuffer<float> sums : register(u0);

[numthreads(1, 1, 1)]
void main() { sums[0] = Circle::area(Fog::density) + Square::area(Sky::density); }
