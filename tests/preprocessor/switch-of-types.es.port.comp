#version 310 es
precision highp float;
precision highp int;

// The values of a switch are told apart without defining a type's name. OpenGL ES cannot paste, so there the build gives a flag.
// atomport: --keep-switch CELL=float,uint
// atomport es: --keep-switch CELL=float,uint --target es
// OpenGL ES cannot compare names, so a flag chooses CELL.
#if defined(CELL_IS_float)
#define CELL float
#elif defined(CELL_IS_uint)
#define CELL uint
#elif defined(CELL)
#error define one of CELL_IS_float, CELL_IS_uint
#else
#define CELL_IS_float
#define CELL float
#endif
layout(std430, binding = 0) buffer CellsBlock { CELL cells[]; };

layout(local_size_x = 1) in;

void main() {
#ifdef CELL_IS_float
    cells[0] = cells[1] * 0.5;
#else
    cells[0] = uint(float(cells[1]) * 0.5);
#endif
}
