// What only another stage has: a function's own stage keeps it.
// atomport: --stage fragment

#version 450

float slope(float x) {
    return dFdx(x);
}

void main() {}
