// DXIL takes any struct as the payload, which the first invocation then copies.
struct Work { uint first; };

[numthreads(8, 1, 1)]
void main(uint group : SV_GroupID) {
    Work work = { group * 8 };
    DispatchMesh(8, 1, 1, work);
}
