// Control flow: hints stay and other attributes go.

#version 450
#extension GL_EXT_control_flow_attributes : require

layout(std430, binding = 0) buffer UBlock { uint u[]; };

layout(local_size_x = 8) in;

void main() {
    [[unroll]] for (int i = 0; i < 4; i++) u[i] = 0u;
}
