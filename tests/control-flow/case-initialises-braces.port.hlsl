// Cases: a case that initialises gets braces.
static int k;

[numthreads(8, 1, 1)]
void main() {
    switch (k) {
        case 0:
        {
            int n = 1;
            k = n;
            break;
        }
        default:
            break;
    }
}
