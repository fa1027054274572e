// Constants: a constant that GLSL folds stays.

#version 450

const float root = sqrt(2.0);

layout(local_size_x = 8) in;

void main() {
    uvec3 id = gl_GlobalInvocationID;
    const uint own = id.x;
}
