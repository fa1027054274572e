#version 450

layout(location = 1) in vec3 at[];
layout(location = 2) patch in vec3 bend;

layout(isolines, equal_spacing) in;

void main() {
    vec2 uv = gl_TessCoord.xy;
    gl_Position = vec4(mix(at[0], at[1], uv.x) + bend, 1);
}
