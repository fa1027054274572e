#version 450

// A typed buffer or texture of bool has unsigned texels: any but 0 is true, and true is stored as 1.
layout(binding = 0) uniform utextureBuffer wanted;
layout(binding = 1) uniform utextureBuffer edges;
layout(r32ui, binding = 2) uniform uimageBuffer seen;
layout(std430, binding = 3) buffer CountsBlock { uint counts[]; };

bool isSet(utextureBuffer flags, uint i) { return texelFetch(flags, int(i)).x != 0u; }

layout(local_size_x = 4) in;

void main() {
    uint i = gl_LocalInvocationIndex;
    imageStore(seen, int(i), uvec4(texelFetch(wanted, int(i)).x != 0u && imageLoad(seen, int(i)).x == 0u));
    counts[i] = int(isSet(wanted, i)) + int(bvec2(texelFetch(edges, int(i)).xy).y);
    imageStore(seen, int(i + 4u), uvec4(i != 0u));
}
