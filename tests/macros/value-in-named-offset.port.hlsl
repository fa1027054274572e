// WEIGHTS goes into offsets, and ROW into a stride. Nothing depends on the others.
#define WEIGHTS 3
#define SPARE 5
#define LAMPS 4
#define UNUSED 7
#define ROW 3

struct Unused { float values[UNUSED]; };

cbuffer Scene : register(b0) { float4 lamps[LAMPS]; float4 ambient; };
struct Results { float weights[WEIGHTS]; uint padding0; float4 total; float spare[SPARE]; };
RWStructuredBuffer<Results> results : register(u1);
RWByteAddressBuffer Table : register(u2); // GLSL block Table
static const uint count = 0u, rows = 4u; // The byte offset of each member of Table.

[numthreads(8, 1, 1)]
void main(uint i : SV_GroupIndex) {
    results[0].total = lamps[i % LAMPS] * results[0].weights[i % WEIGHTS] + ambient * Table.Load<float>(rows + i * 12u + 4) * float(Table.Load(count));
    results[0].spare[i % SPARE] = 0.0;
}
