// Group sizes: derivatives group the invocations.

#version 450
#extension GL_NV_compute_shader_derivatives : require

layout(local_size_x = 8, derivative_group_linearNV) in;

void main() {
    uvec3 id = gl_GlobalInvocationID;
    float d = dFdx(float(id.x));
}
