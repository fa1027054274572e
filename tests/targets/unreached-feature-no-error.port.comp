#version 310 es
precision highp float;
precision highp int;

// Versions and extensions: an unreached feature is no error.
// atomport: --target es

layout(local_size_x = 8) in;

void main() {}
