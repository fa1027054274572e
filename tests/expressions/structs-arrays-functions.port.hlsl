// Equality: structs and arrays get functions.
struct Hit {
    float2 at;
    int ids[2];
};
static Hit x, y;

bool equalArrays(int a[2], int b[2]) {
    for (int i = 0; i < 2; i++) {
        if (a[i] != b[i])
            return false;
    }
    return true;
}

bool equalHit(Hit a, Hit b) {
    return all(a.at == b.at) && equalArrays(a.ids, b.ids);
}

[numthreads(8, 1, 1)]
void main() {
    bool other = !equalHit(x, y);
}
