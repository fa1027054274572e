// Control flow: a wide selector is numbered.

#version 450
#extension GL_EXT_shader_explicit_arithmetic_types_int64 : require

layout(std430, binding = 0) buffer UBlock { uint u[]; };

layout(local_size_x = 8) in;

void main() {
    uint64_t k = uint64_t(u[0]);
    switch (k == 5ul ? 0 : -1) {
        case 0:
            u[1] = 1u;
            break;
    }
}
