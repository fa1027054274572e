// A sparse lookup is the method's overload with a status, which comes after every optional argument.
// compiler: dxil spirv
#version 450
#extension GL_ARB_sparse_texture2 : require
#extension GL_ARB_sparse_texture_clamp : require
layout(binding = 0) uniform sampler2D pages;
layout(binding = 1) uniform samplerCube sky;
layout(binding = 2) uniform sampler2DShadow depths;
layout(location = 0) in vec3 at;
layout(location = 0) out vec4 colour;

void main() {
    vec4 texel;
    int code = sparseTextureARB(pages, at.xy, texel);
    for (float level = 1.0; !sparseTexelsResidentARB(code) && level < 8.0; level++) {
        code = sparseTextureLodARB(pages, at.xy, level, texel);
    }
    colour = texel;
    if (sparseTexelsResidentARB(sparseTextureClampARB(pages, at.xy, 2.0, texel, 0.5))) colour += texel;
    if (sparseTexelsResidentARB(sparseTexelFetchARB(pages, ivec2(at), 0, texel))) colour += texel;
    if (sparseTexelsResidentARB(sparseTextureGatherARB(pages, at.xy, texel, 1))) colour += texel;
    if (sparseTexelsResidentARB(sparseTextureGradARB(sky, at, at, at, texel))) colour += texel;
    float lit;
    if (sparseTexelsResidentARB(sparseTextureOffsetARB(depths, at, ivec2(1), lit))) colour *= lit;
}
