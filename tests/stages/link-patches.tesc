// The hull shader's port gets the tessellator's settings, and the domain shader's the size of the patch and all that it skips.
// atomport: link-patches.next.tese
// compiler: dxil spirv
#version 450
layout(vertices = 4) out;
layout(location = 0) in vec3 place[];
layout(location = 0) out vec3 corner[];
layout(location = 1) out vec2 uv[];
layout(location = 2) patch out float bend;
layout(location = 3) patch out float twist;

void main() {
    corner[gl_InvocationID] = place[gl_InvocationID];
    uv[gl_InvocationID] = place[gl_InvocationID].xy;
    if (gl_InvocationID == 0) {
        gl_TessLevelOuter[0] = 2.0;
        gl_TessLevelOuter[1] = 2.0;
        gl_TessLevelOuter[2] = 2.0;
        gl_TessLevelInner[0] = 2.0;
        bend = 0.5;
        twist = 0.25;
    }
}
