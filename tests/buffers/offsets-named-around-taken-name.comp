// Names of blocks: offsets have their members' names unless one is taken.
#version 460
layout(local_size_x = 8) in;
layout(binding = 0) buffer Queue {
    uint count;
    float items[];
} queue;

void main() {
    uint count = queue.count;
}
