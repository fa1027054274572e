// Where helpers stand: the helper of another function stays above that.

#version 450

layout(std430, binding = 0) buffer DataBlock { uint data[]; };

float log10(float x) {
    return log2(x) * 0.30102999566;
}

float digits(float x) {
    return log10(x);
}

layout(local_size_x = 1) in;

void main() {
    data[0] = uint(digits(2.0));
}
