// DXC interpolates only a whole input.
#version 450
layout(location = 0) in vec4 weights;
layout(location = 1) flat in int chosen;
layout(location = 0) out float weight;

void main() {
    weight = interpolateAtCentroid(weights[chosen]);
}
