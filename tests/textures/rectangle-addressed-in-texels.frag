// Lookups: a rectangle is addressed in texels.
#version 460
layout(location = 0) out vec4 colour;
layout(binding = 0) uniform sampler2DRect t;
vec2 p;

void main() {
    colour = texture(t, p);
}
