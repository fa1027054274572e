// DXIL computes with no undefined value, so an output or a vector that is read too early starts as zero.
#version 450
layout(location = 0) in vec3 normal;
layout(location = 0) out vec4 colour;
layout(location = 1) out vec4 written;

void main() {
    vec3 flattened;
    flattened.xy = normal.xy;
    colour.rgb = normalize(flattened);
    colour = normalize(colour);
    written = colour;
    written *= 2.0;
}
