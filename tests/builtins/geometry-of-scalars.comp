// HLSL's normalize and its kin give a vector of one for scalars, whose bits DXIL would store unconverted.
// compiler: dxil spirv
#version 450
layout(local_size_x = 1) in;
layout(std430, binding = 0) buffer Values { int values[]; };

void main() {
    float x = float(values[0]);
    values[1] = int(normalize(x) * 4.5);
    values[2] = int(reflect(x, 1.0));
    values[3] = int(normalize(vec2(x, 0.0)).x);
}
