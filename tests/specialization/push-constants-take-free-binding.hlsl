// Vulkan's constants: push constants take a free binding.
// atomport: --target opengl

cbuffer C : register(b0) {
    float c;
};
struct D { uint first; };

[[vk::push_constant]] D draw;
[numthreads(8, 1, 1)]
void main() {
    uint x = draw.first;
}
