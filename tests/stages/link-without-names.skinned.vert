#version 450
layout(location = 0) in vec4 corner;
layout(location = 0) out vec2 uv;
layout(location = 1) out vec4 weights;
layout(location = 2) out vec3 normal;

void main() {
    gl_Position = corner;
    uv = corner.xy;
    weights = corner.wzyx;
    normal = corner.xyz;
}
