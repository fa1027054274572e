#version 450

// A float becomes the nearest integer in range, and a NaN becomes 0, however the conversion is written.
// atomport: --exact
// atomport es: --exact --target es
layout(std430, binding = 0) readonly buffer InputsBlock { float inputs[]; };
layout(std430, binding = 1) buffer SignedResultsBlock { int signedResults[]; };
layout(std430, binding = 2) buffer UnsignedResultsBlock { uint unsignedResults[]; };

const int inRange = int(2.5);

ivec3 exactInt(vec3 x) {
    ivec3 result;
    for (int i = 0; i < 3; i++) {
        result[i] = isnan(x[i]) ? 0 : x[i] >= 2147483648.0 ? 0x7FFFFFFF : int(max(x[i], -2147483648.0));
    }
    return result;
}

int exactInt(float x) {
    return isnan(x) ? 0 : x >= 2147483648.0 ? 0x7FFFFFFF : int(max(x, -2147483648.0));
}

uint exactUint(float x) {
    return x >= 4294967296.0 ? 0xFFFFFFFFu : x > 0.0 ? uint(x) : 0u;
}

layout(local_size_x = 1) in;

void main() {
    float large = inputs[0];
    float nan = inputs[1] / inputs[1];
    ivec3 each = exactInt(vec3(large, -large, nan));
    signedResults[0] = each.x;
    signedResults[1] = each.y;
    signedResults[2] = each.z;
    signedResults[3] = inRange;
    signedResults[3] = exactInt(signedResults[3] * large);
    unsignedResults[0] = exactUint(large);
    unsignedResults[1] = exactUint(-large);
    unsignedResults[2] = exactUint(nan);
    unsignedResults[3] = 0u;
}
