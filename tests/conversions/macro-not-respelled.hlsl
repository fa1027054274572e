// Conversions: a macro is not respelled.

#define FOUR 4

[numthreads(8, 1, 1)]
void main() {
    float x = FOUR;
    x = max(x, FOUR);
}
