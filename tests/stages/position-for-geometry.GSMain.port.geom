#version 450

// POSITION that a geometry shader reads, and VPOS that a stage writes, are ordinary values.
// atomport: --all-entries
layout(location = 0) out vec3 inView;
layout(location = 0) in vec4 corner[];

layout(points) in;

layout(points, max_vertices = 1) out;

void main() {
    gl_Position = corner[0];
    inView = corner[0].xyz;
    EmitVertex();
}
