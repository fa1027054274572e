// Versions and extensions: a version that does not exist is an error.
// atomport: --target opengl --glsl-version 310

[numthreads(8, 1, 1)]
void main() {}
