#version 450
#extension GL_EXT_shader_explicit_arithmetic_types_float16 : require
#extension GL_EXT_shader_explicit_arithmetic_types_int16 : require
#extension GL_EXT_shader_explicit_arithmetic_types_int64 : require

// Conversions and divisions of 16 and 64 bits have their own limits.
// atomport: --exact --enable-16bit-types
layout(std430, binding = 0) readonly buffer InputsBlock { float inputs[]; };
layout(std430, binding = 1) buffer ResultsBlock { int results[]; };

int16_t exactInt16(float x) {
    return isnan(x) ? 0s : x >= 32768.0 ? 0x7FFFs : int16_t(max(x, -32768.0));
}

uint16_t exactUint16(float x) {
    return x >= 65536.0 ? 0xFFFFus : x > 0.0 ? uint16_t(x) : 0us;
}

int64_t exactInt64(double x) {
    return isnan(x) ? 0l : x >= 9223372036854775808.0lf ? 0x7FFFFFFFFFFFFFFFl : int64_t(max(x, -9223372036854775808.0lf));
}

uint64_t exactUint64(float x) {
    return x >= 18446744073709551616.0 ? 0xFFFFFFFFFFFFFFFFul : x > 0.0 ? uint64_t(x) : 0ul;
}

uint64_t exactQuotient(uint64_t a, uint64_t b) {
    return b == 0ul ? ~0ul : a / b;
}

uint exactUint(float x) {
    return x >= 4294967296.0 ? 0xFFFFFFFFu : x > 0.0 ? uint(x) : 0u;
}

layout(local_size_x = 1) in;

void main() {
    float large = inputs[0];
    results[0] = int(exactInt16(-large));
    results[1] = int(exactUint16(large));
    results[2] = int(exactInt64(double(large)) >> 32);
    results[3] = int(exactQuotient(exactUint64(large), exactUint64(inputs[1])) >> 40);
    results[4] = int(exactUint(float(float16_t(inputs[2]))));
}
