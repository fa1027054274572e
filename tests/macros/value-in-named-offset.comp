#version 450
// WEIGHTS goes into offsets, and ROW into a stride. Nothing depends on the others.
#define WEIGHTS 3
#define SPARE 5
#define LAMPS 4
#define UNUSED 7
#define ROW 3
layout(local_size_x = 8) in;

struct Unused { float values[UNUSED]; };

layout(binding = 0) uniform Scene { vec4 lamps[LAMPS]; vec4 ambient; };
layout(binding = 1) buffer Results { float weights[WEIGHTS]; vec4 total; float spare[SPARE]; };
layout(binding = 2) buffer Table { uint count; float rows[][ROW]; };

void main() {
    uint i = gl_LocalInvocationIndex;
    total = lamps[i % LAMPS] * weights[i % WEIGHTS] + ambient * rows[i][1] * float(count);
    spare[i % SPARE] = 0.0;
}
