// gl_PrimitiveShadingRateEXT is SV_ShadingRate.
#version 450
#extension GL_EXT_fragment_shading_rate : require
layout(location = 0) in vec4 corner;

void main() {
    gl_Position = corner;
    gl_PrimitiveShadingRateEXT = gl_ShadingRateFlag2VerticalPixelsEXT | gl_ShadingRateFlag2HorizontalPixelsEXT;
}
