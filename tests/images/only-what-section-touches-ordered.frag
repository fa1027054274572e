// Fragment interlock: only what the section touches is ordered.
#version 460
#extension GL_ARB_fragment_shader_interlock : enable
layout(location = 0) out vec4 colour;
layout(pixel_interlock_ordered) in;
layout(binding = 0) buffer A { uint inside[]; };
layout(binding = 1) buffer B { uint outside[]; };

void mark() {
    inside[0]++;
}

void main() {
    outside[0] = 1u;
    beginInvocationInterlockARB();
    mark();
    endInvocationInterlockARB();
}
