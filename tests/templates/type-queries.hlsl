// DXC's __decltype and is_same.
RWStructuredBuffer<uint> results : register(u0);

template<typename T> uint bitsOf(T value) {
    __decltype(value + value) twice = value + value;
    return hlsl::is_same<__decltype(twice), float>::value ? asuint(twice) : (uint)twice;
}

[numthreads(1, 1, 1)]
void main() {
    results[0] = bitsOf(1.0f);
    results[1] = bitsOf(3u);
    results[2] = (__decltype(results[0]))2.5 + hlsl::is_same<int, uint>::value;
}
