#version 450
layout(triangles, fractional_odd_spacing, ccw) in;
layout(location = 0) in vec3 corner[];
layout(location = 3) patch in float twist;

void main() {
    gl_Position = vec4(mat3(corner[0], corner[1], corner[2]) * gl_TessCoord, twist);
}
