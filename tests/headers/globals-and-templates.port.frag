#version 450
#extension GL_GOOGLE_include_directive : require

// A kept header has its part of the loose constants, its struct of varyings, its template's instance and its branch for C++.
// atomport: --keep-includes
#include "lens.glsl"

layout(std140, binding = 0) uniform Globals2 { layout(offset = 4) float exposure; };
layout(location = 0) in vec3 normal;
layout(location = 0) out vec4 outColor;

#include "atomport/halfway_vec3_vec3.glsl"

void main() {
    cut(normal.z);
    outColor = vec4(halfway(normal, vec3(1.0)), exposure);
}
