// What only another stage has: a reached function of another stage is an error.
// atomport: --stage fragment

groupshared uint total;

void main(float4 p : SV_Position) {
    total = 1;
}
