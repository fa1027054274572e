// Blocks: a block of one scalar type is indexed.
#version 460
layout(local_size_x = 8) in;
layout(binding = 0) buffer Data {
    uint count;
    uint list[];
};

void main() {
    list[count] += uint(list.length());
}
