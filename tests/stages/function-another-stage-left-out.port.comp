// What only another stage has: a function for another stage is left out.

#version 450

layout(local_size_x = 8) in;

void main() {}
