#version 450
#extension GL_EXT_demote_to_helper_invocation : require
#extension GL_KHR_shader_subgroup_arithmetic : require
#extension GL_KHR_shader_subgroup_quad : require

layout(location = 0) in vec4 color;
layout(location = 0) out vec4 outColor;

// A discarded pixel still answers its quad, and is a helper from then on.
void main() {
    if (color.a < 0.5) demote;
    outColor = subgroupQuadSwapHorizontal(color) + subgroupAdd(helperInvocationEXT() ? 0.0 : color.r);
}
