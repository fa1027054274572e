// GLSL entry points: refuses more targets and control points than HLSL has.
#version 460
layout(location = 6) out vec4 c[3];

void main() {
    c[0] = vec4(1);
}
