RWByteAddressBuffer data : register(u0);
static const int WEIGHTS[3] = {1, 2, 4};

int weigh(inout int seen, uint n) {
    int kept[2] = {0, 0};
    for (uint i = 0; i < n && seen < 9; i++) {
        switch (i) {
        case 0: continue;
        case 1: seen++;
        default: kept[i & 1] = WEIGHTS[i] << n;
        }
    }
    return kept[1];
}

[numthreads(8, 1, 1)]
void main(uint id : SV_GroupIndex) {
    int seen = 0;
    do {
        data.Store(id, weigh(seen, id));
    } while (seen < 2);
}
