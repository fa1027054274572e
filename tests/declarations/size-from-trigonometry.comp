// An array's size may come from any function whose last digits do not matter to it.
#version 450
layout(local_size_x = 1) in;
layout(binding = 0) buffer Lengths { int lengths[]; };
const int BLENDED = int(mix(2.0, 6.0, 0.5));

void main() {
    float taps[int(10.0 * sin(radians(50.0)))];
    float weights[BLENDED];
    lengths[0] = taps.length();
    lengths[1] = weights.length();
}
