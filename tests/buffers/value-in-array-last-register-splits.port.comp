// Buffers: a value in an array's last register splits it.

#version 450

layout(std140, binding = 0) uniform C {
    float a[2];
    float a_last;
    float b;
};

layout(local_size_x = 8) in;

void main() {
    uvec3 id = gl_GlobalInvocationID;
    float x = id.x == 2u ? a_last : a[id.x];
}
