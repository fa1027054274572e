// What only another stage has: a function for another stage is left out.

float slope(float x) {
    return ddx(x);
}

void cut(float x) {
    clip(x);
}

[numthreads(8, 1, 1)]
void main() {}
