// Names of blocks: a block of one struct is a struct.
#version 460
layout(local_size_x = 8) in;
struct S { float x; };
layout(binding = 0) buffer Setup { S s; };
layout(push_constant) uniform block { S p; };

void main() {
    s.x = p.x;
}
