// Long vectors are refused by name.
#version 460
#extension GL_EXT_long_vector : require

void main() { vector<float, 8> wide; }
