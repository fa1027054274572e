// Lookups: a bias comes before an offset.
#version 460
layout(location = 0) out vec4 colour;
layout(binding = 0) uniform sampler2D t;
vec4 p;

void main() {
    colour = textureOffset(t, p.xy, ivec2(1, 2), 0.5);
}
