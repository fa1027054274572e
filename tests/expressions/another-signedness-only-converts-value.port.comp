// Compound assignments: another signedness only converts the value.

#version 450

layout(std430, binding = 0) buffer NBlock { int n[]; };

layout(local_size_x = 8) in;

void main() {
    uvec3 id = gl_GlobalInvocationID;
    n[0] += int(id.x);
    n[1] -= 2;
}
