#version 450
#extension GL_EXT_fragment_shading_rate : require

layout(location = 0) in vec4 corner;

// A vertex shader chooses its primitive's shading rate. Both APIs encode it alike.
void main() {
    gl_Position = corner;
    gl_PrimitiveShadingRateEXT = corner.z > 0.5 ? 5 : 0;
}
