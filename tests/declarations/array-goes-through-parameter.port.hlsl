// Results: an array goes through a parameter.
static int given[2];

void pair(bool early, out int result[2]) {
    if (early) {
        result = given;
        return;
    }
    given[0]++;
    result = given;
}

[numthreads(8, 1, 1)]
void main() {
    int p[2];
    pair(true, p);
    int pairResult[2];
    pair(false, pairResult);
    int first = pairResult[0];
}
