// Implicit conversions: an overload gets its exact types.

#version 450

float one(float x) {
    return x;
}

float two(float x) {
    return x;
}

float two(vec2 x) {
    return 0.0;
}

layout(local_size_x = 8) in;

void main() {
    uvec3 id = gl_GlobalInvocationID;
    float x = one(id.x) + two(float(id.x));
}
