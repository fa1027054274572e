// Direct3D has 32 registers between stages, of which the position takes one.
// compiler: rejects
#version 450
layout(location = 0) out vec4 weights[32];

void main() {
    for (int i = 0; i < 32; i++) weights[i] = vec4(i);
    gl_Position = vec4(1.0);
}
