#version 450

layout(location = 0) in vec2 uv;
layout(location = 0) out vec4 outColor;

// A discarded pixel goes on for its neighbours' derivatives, which a plain port leaves to the device.
// atomport: --exact
// atomport plain: --target vulkan
void main() {
    if (uv.x < 0.0) discard;
    outColor = dFdx(uv.xyxy);
}
