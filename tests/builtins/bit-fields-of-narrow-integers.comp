// With an int offset, a narrow value is promoted to int, so its field is sign-extended. With a narrow one it is not.
#version 450
#extension GL_EXT_shader_explicit_arithmetic_types : require
layout(local_size_x = 1) in;
layout(binding = 0) buffer Words { int words[]; };

void main() {
    uint16_t code = uint16_t(words[0]);
    words[1] = bitfieldExtract(code, 4, 3);
    words[2] = int(bitfieldExtract(code, 4s, 3s));
    words[3] = bitfieldInsert(code, code, 16, 8);
    words[4] = int(bitfieldReverse(code));
    words[5] = int(bitfieldReverse(int8_t(words[0])));
}
