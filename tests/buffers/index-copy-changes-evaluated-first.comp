// Stored values: an index that the copy changes is evaluated first.
#version 460
layout(local_size_x = 8) in;
struct N {
    int next;
    float w;
};
layout(binding = 0) buffer B {
    uint n;
    N nodes[];
} b;

void main() {
    N node = N(0, 0.0);
    node = b.nodes[node.next];
}
