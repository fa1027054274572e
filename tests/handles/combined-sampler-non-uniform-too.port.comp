// Non-uniform indices: a combined sampler is non-uniform too.

#version 450
#extension GL_EXT_nonuniform_qualifier : require

layout(binding = 0) uniform texture2D many[];
layout(binding = 1) uniform sampler s;

layout(local_size_x = 8) in;

void main() {
    uvec3 id = gl_GlobalInvocationID;
    vec4 c = textureLod(nonuniformEXT(sampler2D(many[nonuniformEXT(id.x)], s)), vec2(0.0), 0.0);
}
