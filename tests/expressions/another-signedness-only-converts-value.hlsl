// Compound assignments: another signedness only converts the value.

RWStructuredBuffer<int> n;

[numthreads(8, 1, 1)]
void main(uint3 id : SV_DispatchThreadID) {
    n[0] += id.x;
    n[1] -= 2;
}
