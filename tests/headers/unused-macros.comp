// A header's unused macros stay where their words mean the same in both languages, and so does a branch that is turned off.
// atomport: --keep-includes
#version 450
#extension GL_GOOGLE_include_directive : require
#include "unused-macros.h"
layout(local_size_x = 1) in;
layout(binding = 1) buffer Cells { uint cells[]; };

void main() {
    cells[0] = view.width;
}
