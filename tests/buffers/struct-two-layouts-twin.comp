// Stored values: a struct of two layouts gets a twin.
#version 460
layout(local_size_x = 8) in;
struct S { float a[6]; };
layout(binding = 0) buffer A { S tight; };
layout(binding = 1, std140) buffer B { S wide; };

void main() {
    tight = wide;
}
