#version 450
#extension GL_EXT_fragment_shader_barycentric : require

layout(location = 0) out vec4 outColor;

// Barycentrics without perspective are another variable in GLSL.
void main() {
    vec3 onScreen = gl_BaryCoordNoPerspEXT;
    vec3 inSpace = gl_BaryCoordEXT;
    outColor = vec4(onScreen - inSpace, 1);
}
