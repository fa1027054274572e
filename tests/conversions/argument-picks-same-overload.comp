// Conversions: an argument picks the same overload.
#version 460
layout(local_size_x = 8) in;

void put(int x) {}

void put(uint x) {}

void put(float x) {}

void one(float x) {}

void main() {
    put(1);
    put(1.0);
    one(1);
}
