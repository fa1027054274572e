// Buffers: a value in an array's last register splits it.

cbuffer C {
    float a[3];
    float b;
};

[numthreads(8, 1, 1)]
void main(uint3 id : SV_DispatchThreadID) {
    float x = a[id.x];
}
