// Blocks: a matrix fills its last register rather than be padded.
#version 460
layout(local_size_x = 8) in;
layout(binding = 0) uniform U {
    mat3 m;
    float after;
} u;

void main() {}
