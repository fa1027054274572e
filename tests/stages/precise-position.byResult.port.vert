#version 450

layout(location = 0) in vec4 corner;

invariant gl_Position;

void main() {
    precise vec4 result = corner * corner.w + 1.0;
    gl_Position = result;
}
