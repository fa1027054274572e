// Values that HLSL has no semantic for: the group count comes from the lowest free binding.
#version 460
layout(local_size_x = 8) in;
layout(binding = 0) buffer B { uint w[]; };

void main() {
    w[0] = gl_NumWorkGroups.x;
}
