#version 450

// A string is an array of characters, as shaders that print use it.
layout(std430, binding = 0) buffer LettersBlock { uint letters[]; };

uint lengthOf(int text[4u]) { return 4u - 1u; }

uint codeOf(int letter) { return letter == 72 ? 72 : letter == 10 ? 10 : 63; }

#define PRINT(text) for (uint i = 0u; i < lengthOf(text); i++) letters[i] = codeOf(text[i])

layout(local_size_x = 1) in;

void main() {
    PRINT(int[4](72, 105, 10, 0));
}
