// HLSL entry points: a domain shader takes spacing and winding from its hull shader.
// atomport: --stage domain

#version 450

layout(location = 0) in vec3 p[];
layout(location = 1) patch in vec3 mid;

layout(triangles) in;

void main() {
    gl_Position = vec4(mid + p[1], 1);
}
