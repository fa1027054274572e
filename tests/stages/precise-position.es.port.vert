#version 310 es
precision highp float;
precision highp int;

layout(location = 0) in vec4 corner;

invariant gl_Position;

void main() {
    gl_Position = corner * corner.w + 1.0;
}
