// Lookups: a projection divides the reference too.
#version 460
layout(location = 0) out vec4 colour;
layout(binding = 0) uniform sampler2DShadow t;
vec4 p;

void main() {
    colour.x = textureProj(t, p);
}
