// Stored values: a typed place is passed as it is.
#version 460
layout(local_size_x = 8) in;
layout(binding = 0) buffer B { uint w[]; };

void twice(inout uint x) {
    x *= 2u;
}

void main() {
    twice(w[1]);
    w[2]++;
}
