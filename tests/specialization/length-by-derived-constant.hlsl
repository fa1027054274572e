// glslang checks indices against 1 for a length that only names a constant computed from specialization constants.
[[vk::constant_id(0)]] const uint lanes = 8;
static const uint pairs = lanes / 2;
groupshared uint sums[pairs];
groupshared uint values[lanes];

[numthreads(1, 1, 1)]
void main() {
    values[7] = 1;
    sums[3] = values[7];
}
