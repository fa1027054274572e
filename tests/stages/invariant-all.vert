// The pragma makes every output invariant: built-ins, variables and the members of blocks.
#version 450
#pragma STDGL invariant(all)
layout(location = 0) in vec4 corner;
layout(location = 0) out float fog;
layout(location = 1) out Surface {
    vec2 uv;
    flat int layer;
} surface;

void main() {
    gl_Position = corner * corner.w + 1.0;
    gl_ClipDistance[0] = corner.x * corner.y + corner.z;
    fog = corner.z * corner.w + 0.5;
    surface.uv = corner.xy * 0.5 + 0.5;
    surface.layer = 1;
}
