// Implicit conversions: what GLSL converts is not written.

#version 450

layout(local_size_x = 8) in;

void main() {
    uvec3 id = gl_GlobalInvocationID;
    float x = id.x;
    vec3 v = vec3(id) * x;
}
