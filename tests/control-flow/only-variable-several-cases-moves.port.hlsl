// Variables of a switch: only a variable of several cases moves.
static int k;

[numthreads(8, 1, 1)]
void main() {
    int n;
    const int M = 2;
    switch (k) {
        case 0:
            n = 1;
        case 1:
            n = M;
            int own = n;
            k = own;
    }
}
