// A pointer's type is declared before its block, whichever files of a port they fall in.
// atomport: --keep-includes
#include "cells.hlsli"

[numthreads(1, 1, 1)]
void main() { InterlockedAdd(roots.cell.Get().count, word(2)); }
