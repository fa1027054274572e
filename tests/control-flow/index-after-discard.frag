// A discarded invocation must not choose a resource by the index that it was discarded for.
#version 450
#extension GL_EXT_nonuniform_qualifier : require
layout(binding = 0) uniform sampler nearest;
layout(set = 1, binding = 0) uniform texture2D decals[];
layout(location = 0) flat in int decal;
layout(location = 0) out vec4 colour;

void main() {
    if (decal < 0) discard;
    colour = texelFetch(sampler2D(decals[nonuniformEXT(decal)], nearest), ivec2(gl_FragCoord.xy), 0);
    if (colour.a < 0.5) discard;
}
