// Where helpers stand: a helper of the entry point stands above its group size.

#version 450

layout(std430, binding = 0) buffer DataBlock { uint data[]; };

float log10(float x) {
    return log2(x) * 0.30102999566;
}

layout(local_size_x = 1) in;

void main() {
    float f = log10(data[0]);
}
