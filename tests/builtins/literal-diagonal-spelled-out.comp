// Built-ins that differ in HLSL: a literal diagonal is spelled out.
#version 460
layout(local_size_x = 8) in;
vec2 v;

mat2 pure() {
    return mat2(v, v);
}

mat2 moving() {
    v.x++;
    return mat2(2.0);
}

void main() {
    moving();
}
