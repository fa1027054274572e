// The values of a switch are told apart without defining a type's name. OpenGL ES cannot paste, so there the build gives a flag.
// atomport: --keep-switch CELL=float,uint
// atomport es: --keep-switch CELL=float,uint --target es
#ifndef CELL
#define CELL float
#endif
RWStructuredBuffer<CELL> cells : register(u0);

[numthreads(1, 1, 1)]
void main() {
    cells[0] = cells[1] * 0.5;
}
