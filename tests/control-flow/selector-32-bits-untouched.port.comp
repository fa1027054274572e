// Control flow: a selector of 32 bits is untouched.

#version 450

layout(std430, binding = 0) buffer UBlock { uint u[]; };

layout(local_size_x = 8) in;

void main() {
    switch (u[0]) {
        case 5u:
            u[1] = 1u;
            break;
    }
}
