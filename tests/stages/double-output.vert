// Direct3D passes no 64-bit values between stages.
// compiler: rejects
#version 450
layout(location = 0) in vec4 corner;
layout(location = 0) flat out double height;

void main() {
    gl_Position = corner;
    height = corner.y;
}
