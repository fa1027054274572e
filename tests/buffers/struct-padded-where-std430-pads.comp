// Blocks: a struct is padded where std430 pads.
#version 460
layout(local_size_x = 8) in;
struct P {
    float mass;
    vec3 at;
};
layout(binding = 0) buffer B { P ps[]; };

void main() {
    ps[0].mass = P(1.0, vec3(2.0)).mass;
}
