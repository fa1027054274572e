// Vulkan's constants: Vulkan has push and specialization constants.

struct D { uint first; };

[[vk::push_constant]] D draw;
[[vk::constant_id(2)]] const int mode = 3;
[numthreads(8, 1, 1)]
void main() {}
