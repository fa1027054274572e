// Vulkan's constants: a specialization constant keeps its default.
// atomport: --target opengl

[[vk::constant_id(2)]] const int mode = 3;
[numthreads(8, 1, 1)]
void main() {}
