// Stored values: a padded struct is read whole and written by members.
#version 460
layout(local_size_x = 8) in;
struct P {
    float m;
    vec2 v;
};
layout(binding = 0) buffer B { P ps[]; };

void main() {
    P p = ps[0];
    ps[1] = p;
}
