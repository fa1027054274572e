// HLSL entry points: a vertex that outlives an append stays a variable.

#version 450

struct V {
    vec4 p;
    float c;
};
layout(location = 0) in float c[];
layout(location = 0) out float outC;

layout(points) in;

layout(line_strip, max_vertices = 2) out;

void main() {
    V o;
    o.c = 1.0;
    o.p = gl_in[0].gl_Position;
    gl_Position = o.p;
    outC = o.c;
    EmitVertex();
    o.p = vec4(0.0);
    gl_Position = o.p;
    outC = o.c;
    EmitVertex();
    EndPrimitive();
}
