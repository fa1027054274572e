// Direct3D takes helper invocations into subgroup operations only on request, from Shader Model 6.7.
// atomport:
// atomport included: --shader-model 6.7
#version 450
#extension GL_KHR_shader_subgroup_arithmetic : require
layout(location = 0) in float depth;
layout(location = 0) out float slope;

void main() {
    slope = dFdx(depth / subgroupMax(depth));
}
