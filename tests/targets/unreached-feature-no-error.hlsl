// Versions and extensions: an unreached feature is no error.
// atomport: --target es

double unused() {
    return 1;
}

[numthreads(8, 1, 1)]
void main() {}
