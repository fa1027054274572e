#version 450
precision highp float;
layout(input_attachment_index = 1, binding = 0) uniform subpassInput earlier;
layout(binding = 1) buffer Counts { uint counts[]; };
layout(location = 0) out vec4 colour;

void main() {
    counts[0] = 1u;
    colour = subpassLoad(earlier) * 0.1;
}
