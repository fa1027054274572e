// Shader Models: Shader Model 5 refuses what it lacks.
// atomport: --shader-model 5.0
#version 460
#extension GL_KHR_shader_subgroup_arithmetic : enable
layout(local_size_x = 8) in;

void main() {
    subgroupElect();
}
