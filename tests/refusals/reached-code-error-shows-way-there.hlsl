// Code that cannot be ported: reached code is an error that shows the way there.

// Traces.
void trace() {
    RayQuery<RAY_FLAG_NONE> query;
}

void indirectly() {
    trace();
}

[numthreads(1, 1, 1)]
void main() {
    indirectly();
}
