#version 450
#extension GL_EXT_nonuniform_qualifier : require
#extension GL_EXT_shader_explicit_arithmetic_types : require
layout(local_size_x = 8) in;
layout(binding = 0) buffer Data { uint data[]; };
layout(binding = 1) buffer Reals { float reals[]; };
layout(binding = 2, rgba32f) uniform image2D picture;
layout(binding = 3) uniform texture2D images[4];
layout(binding = 4) uniform sampler samplers[4];

void main() {
    uint i = gl_LocalInvocationIndex;
    uint tagged = data[i];
    data[tagged & 0x3FFFFFFFu] = data[tagged & 0x3FFFFFFFu] + 1u;
    float x = reals[i];
    reals[i] = x * x + (x + 1.0) * (x + 1.0);
    imageStore(picture, ivec2(i, 0), textureLod(sampler2D(images[nonuniformEXT(i)], samplers[nonuniformEXT(i >> 1)]), vec2(x), 0.0));
    data[i] = uint(uint16_t(tagged));
}
