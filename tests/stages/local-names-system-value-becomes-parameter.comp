// GLSL entry points: a local that names a system value becomes the parameter.
#version 460
layout(local_size_x = 8) in;
layout(binding = 0) buffer B { uint w[]; };

void main() {
    uvec3 id = gl_GlobalInvocationID;
    w[id.x] = 1u;
}
