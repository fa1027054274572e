// A shader whose entry point is switched off is no piece.
float twice(float x) { return 2 * x; }
#ifdef KERNEL
[numthreads(1, 1, 1)] void main() {}
#endif
