#version 450
#extension GL_GOOGLE_include_directive : require
#define SET 0
#include "cells.glsl"

layout(local_size_x = 8) in;

void main() {
    linkCount = lane();
}
