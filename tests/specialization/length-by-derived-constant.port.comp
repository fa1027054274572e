#version 450

// glslang checks indices against 1 for a length that only names a constant computed from specialization constants.
layout(constant_id = 0) const uint lanes = 8u;
const uint pairs = lanes / 2u;
shared uint sums[pairs + 0u];
shared uint values[lanes];

layout(local_size_x = 1) in;

void main() {
    values[7] = 1u;
    sums[3] = values[7];
}
