// Empty structs: an empty struct gets a field.

struct Tag {};

[numthreads(8, 1, 1)]
void main() {
    Tag t = (Tag)0;
}
