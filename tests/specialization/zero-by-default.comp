// A divisor or step that is 0 at the defaults is guarded, and so is an index outside its array.
// One that the defaults never reach, or whose loop has another end, is not.
#version 450
layout(local_size_x_id = 0) in;
layout(constant_id = 1) const uint WIDTH = 0;
layout(binding = 0) buffer Cells { uint cells[]; };
const uint ROWS = gl_WorkGroupSize.x / 16;
shared uint edge[WIDTH + 1];

void main() {
    uint i = gl_LocalInvocationIndex;
    for (uint row = 0; row < 64; row += ROWS) {
        cells[row + i] = i % WIDTH;
    }
    for (uint row = 0; row < 64; row += ROWS) {
        if (atomicAdd(cells[row], 1u) > 3) break;
    }
    if (i > 40) cells[i] = edge[WIDTH - 1] + edge[0];
    uint held[WIDTH / 4];
    held[0] = i;
    if (WIDTH > 0) {
        cells[i] /= WIDTH + held[0];
        cells[i] /= WIDTH;
    }
}
