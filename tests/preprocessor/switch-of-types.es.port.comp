#version 310 es
precision highp float;
precision highp int;

// The values of a switch are told apart without defining a type's name, except in OpenGL ES, which cannot paste.
// atomport: --keep-switch CELL=float,uint
// atomport es: --keep-switch CELL=float,uint --target es
#ifndef CELL
#define CELL float
#endif

// A condition compares only numbers, so for a moment the values of CELL stand for some.
#define float 1000001
#define uint 1000002
#if !defined(CELL)
#error CELL was ported for float, uint
#elif CELL == float
#define CELL_IS_float
#elif CELL == uint
#define CELL_IS_uint
#else
#error CELL was ported for float, uint
#endif
#undef float
#undef uint
layout(std430, binding = 0) buffer CellsBlock { CELL cells[]; };

layout(local_size_x = 1) in;

void main() {
#ifdef CELL_IS_float
    cells[0] = cells[1] * 0.5;
#else
    cells[0] = uint(float(cells[1]) * 0.5);
#endif
}
