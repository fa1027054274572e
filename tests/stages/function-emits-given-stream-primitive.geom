// GLSL entry points: a function that emits is given the stream and the primitive.
#version 460
layout(lines) in;
layout(triangle_strip, max_vertices = 3) out;

void put(int i) {
    gl_Position = gl_in[i].gl_Position;
    EmitVertex();
}

void main() {
    put(gl_in.length() - 1);
}
