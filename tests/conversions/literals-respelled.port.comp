// Conversions: literals are respelled.

#version 450

layout(local_size_x = 8) in;

void main() {
    uvec3 id = gl_GlobalInvocationID;
    float x = 4.0;
    uint m = id.x & 0xFFu;
    float y = -1.0;
}
