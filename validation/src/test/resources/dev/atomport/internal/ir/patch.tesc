#version 450
layout(vertices = 3) out;
layout(location = 0) in vec2 corner[];
layout(location = 0) out vec2 point[];

void main() {
    point[gl_InvocationID] = corner[gl_InvocationID];
    barrier();
    gl_TessLevelOuter[gl_InvocationID] = point[0].y;
}
