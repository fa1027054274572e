// HLSL entry points: a vertex that outlives an append stays a variable.

#version 450

layout(location = 0) in float c[];
layout(location = 0) out float outC;

layout(points) in;

layout(line_strip, max_vertices = 2) out;

void main() {
    outC = 1.0;
    gl_Position = gl_in[0].gl_Position;
    EmitVertex();
    outC = 2.0;
    gl_Position = vec4(0.0);
    EmitVertex();
    EndPrimitive();
}
