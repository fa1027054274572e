// Empty structs: an empty struct gets a field.

#version 450

struct Tag { int unused; };

layout(local_size_x = 8) in;

void main() {
    Tag t = Tag(0);
}
