// Versions and extensions: a feature that the target lacks is an error.
// atomport: --target es

[numthreads(8, 1, 1)]
void main(uint3 id : SV_DispatchThreadID) {
    double d = id.x;
}
