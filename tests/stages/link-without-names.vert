// A fragment shader whose name matches no other file's links with every vertex shader that fits. What only one of those
// writes moves to the end.
// atomport: link-without-names.skinned.vert link-without-names.lit.frag
// compiler: dxil spirv
#version 450
layout(location = 0) in vec4 corner;
layout(location = 0) out vec2 uv;
layout(location = 2) out vec3 normal;

void main() {
    gl_Position = corner;
    uv = corner.xy;
    normal = corner.xyz;
}
