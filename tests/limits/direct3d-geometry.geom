// Direct3D limits a geometry shader to 32 invocations and 1,024 output scalars.
// compiler: rejects
#version 450
layout(points, invocations = 33) in;
layout(line_strip, max_vertices = 171) out;
layout(location = 0) out vec2 uv;

void main() {
    gl_Position = gl_in[0].gl_Position;
    uv = vec2(0.5);
    EmitVertex();
}
