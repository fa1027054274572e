// Constant ids: OpenGL has no ids to share.
// atomport: --target opengl

RWBuffer<int> u;

[[vk::constant_id(1)]] const int A = 1;
[[vk::constant_id(1)]] const int B = 2;
[numthreads(8, 1, 1)]
void main() {
    u[0] = A + B;
}
