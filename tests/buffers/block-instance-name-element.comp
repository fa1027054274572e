// Names of blocks: a block with an instance name is the element.
#version 460
layout(local_size_x = 8) in;
layout(binding = 0) buffer Bins { uint data[]; } bins;
layout(binding = 1) buffer Total { uint sum; } total;

void main() {
    total.sum = bins.data[3];
}
