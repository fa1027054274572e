#version 450
layout(triangles) in;
layout(triangle_strip, max_vertices = 3) out;
layout(location = 0) in float shades[];
layout(location = 0) out float shade;

void main() {
    for (int i = 0; i < 3; i++) {
        shade = shades[0];
        gl_Position = gl_in[2 - i].gl_Position;
        EmitVertex();
    }
    EndPrimitive();
}
