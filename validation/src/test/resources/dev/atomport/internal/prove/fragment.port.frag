#version 450
#extension GL_EXT_nonuniform_qualifier : require
#extension GL_EXT_demote_to_helper_invocation : require
layout(early_fragment_tests) in;
layout(binding = 0) uniform texture2D images[4];
layout(binding = 4) uniform sampler filtering;
layout(location = 0) centroid in vec2 uv;
layout(location = 1) flat in uint which;
layout(location = 0) out vec4 result;

void main() {
    vec4 colour = texture(sampler2D(images[nonuniformEXT(which)], filtering), uv);
    if (colour.a - 0.5 < 0.0) demote;
    precise float weight = dFdx(uv.x) + colour.r * colour.g;
    result = which > 1u ? colour : vec4(weight);
}
