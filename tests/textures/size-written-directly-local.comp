// Size queries: a size is written directly to its local.
#version 460
layout(local_size_x = 8) in;
layout(binding = 0) uniform sampler2D t;

void main() {
    ivec2 size = textureSize(t, 2);
}
