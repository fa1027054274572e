#version 450

// The values of a switch are told apart without defining a type's name. OpenGL ES cannot paste, so there the build gives a flag.
// atomport: --keep-switch CELL=float,uint
// atomport es: --keep-switch CELL=float,uint --target es
#ifndef CELL
#define CELL float
#endif

// A condition compares only numbers, so each name that a switch can stand for gets one.
#define ATOMPORT_PASTE(a, b) a##b
#define ATOMPORT_EXPAND(x) x
#define ATOMPORT_NUMBER(a, b) ATOMPORT_EXPAND(ATOMPORT_PASTE(a, b))

#define CELL_NUMBER_float 1
#define CELL_NUMBER_uint 2
#if ATOMPORT_NUMBER(CELL_NUMBER_, CELL) == 1
#define CELL_IS_float
#elif ATOMPORT_NUMBER(CELL_NUMBER_, CELL) == 2
#define CELL_IS_uint
#else
#error CELL was ported for float, uint
#endif
layout(std430, binding = 0) buffer CellsBlock { CELL cells[]; };

layout(local_size_x = 1) in;

void main() {
#ifdef CELL_IS_float
    cells[0] = cells[1] * 0.5;
#else
    cells[0] = uint(cells[1] * 0.5);
#endif
}
