#version 450
layout(local_size_x = 8) in;
layout(binding = 0, rgba32f) uniform image2D image;
layout(binding = 1) buffer Nodes { uint nodes[]; };

void main() {
    ivec2 at = ivec2(gl_GlobalInvocationID);
    vec4 texel = imageLoad(image, at);
    texel.zx = vec2(1, 2);
    imageStore(image, at, texel);
    uint word = (8u * gl_GlobalInvocationID.x - 8u) / 4u;
    nodes[word] = gl_GlobalInvocationID.y;
    nodes[word + 1u] = gl_GlobalInvocationID.z;
}
