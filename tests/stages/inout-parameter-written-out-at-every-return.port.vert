// HLSL entry points: an inout parameter is written out at every return.
// atomport: --stage vertex

#version 450

layout(location = 0) in vec4 inP;

void main() {
    vec4 p = inP;
    if (p.x > 0.0) {
        gl_Position = p;
        return;
    }
    p = -p;
    gl_Position = p;
}
