#include "bins.hlsli"

[numthreads(BINS, 1, 1)]
void main(uint lane : SV_GroupIndex) {
    bins[lane] = 0;
}
