// Built-ins that differ in HLSL: a mix by bools evaluates both values.
#version 460
layout(local_size_x = 8) in;
float x;
bool b;
vec2 v;
bvec2 m;

void main() {
    x = mix(1.0, x, b);
    x = mix(x++, 2.0, b);
    v = mix(v, -v, m);
}
