// Registers: a macro that names a binding is kept.
#version 460
layout(local_size_x = 8) in;
#define SLOT 4
layout(binding = SLOT) uniform texture2D t;

void main() {}
