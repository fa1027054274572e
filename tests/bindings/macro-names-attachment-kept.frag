// Registers: a macro that names an attachment is kept.
// compiler: dxil spirv
#version 460
layout(location = 0) out vec4 colour;
#define UNDER 1
layout(input_attachment_index = UNDER, binding = 0) uniform subpassInput s;

void main() {}
