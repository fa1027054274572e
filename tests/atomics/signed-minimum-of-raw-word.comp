// The limit is read from unsigned words, but the minimum must still compare it with its sign.
#version 450
#extension GL_EXT_scalar_block_layout : require
layout(local_size_x = 1) in;
layout(scalar, binding = 0) uniform Limits { int limits[2]; };
layout(binding = 1) buffer Lows { float scale; int lows[]; };

void main() {
    atomicMin(lows[0], limits[1]);
}
