#version 450
layout(vertices = 3) out;
layout(location = 0) in float weights[];
layout(location = 0) out float scaled[];

void main() {
    scaled[gl_InvocationID] = weights[gl_InvocationID] * 2.0;
    barrier();
    gl_TessLevelOuter[gl_InvocationID] = scaled[(gl_InvocationID + 1) % 3];
    gl_TessLevelInner[0] = 4.0;
}

// unproved: * 2.0 => * 3.0
// unproved: + 1) => + 2)
// unproved: 4.0 => 5.0
