// HLSL has no modifier beside nointerpolation, so the sample's index keeps the rate.
#version 450
layout(location = 0) flat sample in int layer;
layout(location = 1) flat centroid in float weight;
layout(location = 0) out vec4 color;

void main() {
    color = vec4(layer, weight, gl_SampleMaskIn[0], 1.0);
}
