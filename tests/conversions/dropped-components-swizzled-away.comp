// Truncation: dropped components are swizzled away.
#version 460
layout(local_size_x = 8) in;
vec4 v;
mat3 m;

void main() {
    vec3 a = vec3(v);
    ivec2 b = ivec2(v);
    vec4 c = vec4(m);
    mat2 n = mat2(m);
}
