// A subpass input is one for SPIR-V, and a texture for Direct3D.
// compiler: dxil spirv
#version 450
layout(input_attachment_index = 0, binding = 0) uniform subpassInput albedo;
layout(input_attachment_index = 1, binding = 1) uniform usubpassInputMS material;
layout(location = 0) out vec4 colour;

float shade() {
    return subpassLoad(material, 2).x == 1u ? 0.5 : 1.0;
}

void main() {
    colour = subpassLoad(albedo) * shade();
}
