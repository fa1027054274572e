// Constant ids: the highest id is untouched and the next is refused.

RWBuffer<int> u;

[[vk::constant_id(2047)]] const int A = 1;
[numthreads(8, 1, 1)]
void main() {
    u[0] = A;
}
