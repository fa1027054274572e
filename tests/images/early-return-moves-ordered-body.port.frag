// Rasterizer-ordered views: an early return moves the ordered body.
// atomport: --stage fragment

#version 450
#extension GL_ARB_fragment_shader_interlock : require

layout(std430, binding = 0) coherent buffer VBlock { uint v[]; };

void shadeInOrder() {
    if (gl_FragCoord.x > 1.0) return;
    v[0]++;
}

layout(pixel_interlock_ordered) in;

void main() {
    beginInvocationInterlockARB();
    shadeInOrder();
    endInvocationInterlockARB();
}
