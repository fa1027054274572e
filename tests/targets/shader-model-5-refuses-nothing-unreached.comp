// Shader Models: Shader Model 5 refuses nothing that is unreached.
// atomport: --shader-model 5.0
#version 460
#extension GL_KHR_shader_subgroup_arithmetic : enable
layout(local_size_x = 8) in;

bool first() {
    return subgroupElect();
}

void main() {
    double d = 1.0lf;
}
