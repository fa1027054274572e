// Direct3D matches registers, so each fragment shader declares what it skips, as wide as it is written. An input that two of
// them interpolate differently gets a register of its own.
// atomport: link-by-location.lit.frag link-by-location.flat.frag
// compiler: dxil spirv
#version 450
layout(location = 0) in vec4 corner;
layout(location = 4) out vec4 tint;
layout(location = 0) out vec2 uv;
layout(location = 1) out float fog;
layout(location = 2) out vec3 normal;

void main() {
    gl_Position = corner;
    gl_ClipDistance[0] = corner.y;
    tint = corner;
    uv = corner.xy;
    fog = corner.z;
    normal = corner.xyz;
}
