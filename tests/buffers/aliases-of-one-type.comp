// Views of one binding with the same elements are one structured buffer. Views with different elements need a raw one.
#version 450
layout(local_size_x = 4) in;
layout(binding = 0) readonly buffer Source { vec2 given[]; } source;
layout(binding = 0) writeonly buffer Target { vec2 made[]; };
layout(binding = 1) buffer Singles { float singles[]; };
layout(binding = 1) buffer Pairs { vec2 pairs[]; };

void main() {
    uint i = gl_LocalInvocationIndex;
    made[i] = source.given[i].yx * pairs[i] + float(made.length());
    singles[i + 8u] = source.given[i].x;
}
