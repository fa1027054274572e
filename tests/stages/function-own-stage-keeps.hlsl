// What only another stage has: a function's own stage keeps it.
// atomport: --stage fragment

float slope(float x) {
    return ddx(x);
}

void main(float4 p : SV_Position) {}
