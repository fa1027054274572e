// Arrays of resources: two dimensions of resources become one.

#version 450

layout(std430, binding = 0) buffer GridBlock { uint data[]; } grid[6];

layout(local_size_x = 8) in;

void main() {
    uvec3 id = gl_GlobalInvocationID;
    grid[id.x * 3u + id.y].data[0] = 1u;
}
