#version 450
#extension GL_EXT_shader_explicit_arithmetic_types_int64 : require
#extension GL_EXT_buffer_reference : require

// glslang takes what a constant pointer leads to for a constant, so the address goes through a variable.
const uint64_t MAILBOX = 4096ul;
layout(buffer_reference, std430, buffer_reference_align = 4) buffer UintPointer {
    uint value;
};

layout(local_size_x = 1) in;

void main() {
    uint64_t address = MAILBOX;
    UintPointer(address).value = 1u;
}
