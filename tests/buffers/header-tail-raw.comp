// Blocks: a header and a tail are raw.
#version 460
layout(local_size_x = 8) in;
struct Item {
    float key;
    vec2 at;
};
layout(binding = 0) buffer Queue {
    int n;
    Item items[];
} q;

void main() {
    q.items[q.n].at.y = 1.0;
}
