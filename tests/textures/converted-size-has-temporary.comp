// Size queries: any other use of a size has a temporary.
#version 460
layout(local_size_x = 8) in;
layout(binding = 0) uniform sampler2D t;

void main() {
    vec2 size = vec2(textureSize(t, 0));
}
