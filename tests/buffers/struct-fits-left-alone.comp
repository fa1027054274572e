// Blocks: a struct that fits is left alone.
#version 460
layout(local_size_x = 8) in;
struct P {
    vec3 at;
    float mass;
};
layout(binding = 0) buffer B { P ps[]; };

void main() {
    ps[0] = ps[1];
}
