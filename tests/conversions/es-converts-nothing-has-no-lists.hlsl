// Implicit conversions: ES converts nothing and has no lists.
// atomport: --target es

[numthreads(8, 1, 1)]
void main(uint3 id : SV_DispatchThreadID) {
    float x = id.x;
    int a[2] = { 1, 2 };
}
