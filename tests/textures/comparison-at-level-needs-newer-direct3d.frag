// Lookups: a comparison at a level needs a newer Direct3D.
// compiler: spirv
#version 460
layout(location = 0) out vec4 colour;
layout(binding = 0) uniform sampler2DShadow t;
vec4 p;

void main() {
    colour.x = textureLod(t, vec3(p.xy, 0.5), 2.0);
}
