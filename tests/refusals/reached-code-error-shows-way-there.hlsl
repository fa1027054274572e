// Code that cannot be ported: reached code is an error that shows the way there.

// Stops.
void stop() {
    abort();
}

void indirectly() {
    stop();
}

[numthreads(1, 1, 1)]
void main() {
    indirectly();
}
