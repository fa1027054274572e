// Conversions: a constructor's arguments are untouched.

#version 450

layout(local_size_x = 8) in;

void main() {
    uvec3 id = gl_GlobalInvocationID;
    vec3 v = vec3(id.xy, 1);
}
