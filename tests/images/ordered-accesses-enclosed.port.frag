// Rasterizer-ordered views: ordered accesses are enclosed.
// atomport: --stage fragment

#version 450
#extension GL_ARB_fragment_shader_interlock : require

layout(std430, binding = 0) coherent buffer VBlock { uint v[]; };

layout(pixel_interlock_ordered) in;

void main() {
    float x = gl_FragCoord.x;
    beginInvocationInterlockARB();
    v[0]++;
    endInvocationInterlockARB();
    x++;
}
