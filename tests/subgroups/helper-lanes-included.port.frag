#version 450
#extension GL_KHR_shader_subgroup_arithmetic : require

layout(location = 0) in vec4 color;
layout(location = 0) out vec4 outColor;

// The attribute asks for helper lanes, so none is left out.
void main() {
    outColor = subgroupAdd(color);
}
