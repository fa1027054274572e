// Lookups: an integer texture is gathered.
#version 460
layout(location = 0) out vec4 colour;
layout(binding = 0) uniform usampler2D t;
vec2 p;

void main() {
    uvec4 id = texture(t, p);
}
