// An atomic within an expression needs a variable for Interlocked's out argument.
#version 450
layout(local_size_x = 1) in;
layout(binding = 0) buffer Flags { uint flags[]; };

void main() {
    flags[1] = atomicXor(flags[0], 6u) + 1u;
}
