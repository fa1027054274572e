// Size queries: any other use of a size has a temporary.
#version 460
layout(local_size_x = 8) in;
layout(binding = 0) buffer B { uint w[]; };

void main() {
    int n = w.length();
}
