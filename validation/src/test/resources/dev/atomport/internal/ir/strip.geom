#version 450
layout(lines) in;
layout(line_strip, max_vertices = 2) out;
layout(location = 0) in float shade[];
layout(location = 0) out float tone;

void main() {
    for (int i = 0; i < 2; i++) {
        tone = shade[i];
        gl_Position = gl_in[i].gl_Position;
        EmitVertex();
    }
    EndPrimitive();
}
