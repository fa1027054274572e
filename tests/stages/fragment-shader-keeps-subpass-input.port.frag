// Subpass inputs: a fragment shader keeps a subpass input.
// atomport: --stage fragment

#version 450

layout(input_attachment_index = 0, binding = 0) uniform subpassInput albedo;
layout(binding = 1) uniform textureBuffer corners;
layout(location = 0) out vec4 outColor;

void main() {
    outColor = subpassLoad(albedo);
}
