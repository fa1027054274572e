// Specialization constants: a constant that sizes nothing stays open.
#if defined(__spirv__) && !defined(N)
[[vk::constant_id(3)]] const int N = 4;
#elif !defined(N)
static const int N = 4;
#endif

[numthreads(8, 1, 1)]
void main() {
    int n = N;
}
