// Specialization constants: a constant that sizes nothing stays open.
[[vk::constant_id(3)]] const int N = 4;

[numthreads(8, 1, 1)]
void main() {
    int n = N;
}
