// Versions and extensions: sized types need the version of their builtins.
// atomport: --target opengl

#version 450
#extension GL_ARB_gpu_shader_int64 : require

layout(std430, binding = 0) buffer WBlock { int64_t w[]; };

layout(local_size_x = 8) in;

void main() {
    w[0] = abs(w[1]);
}
