// The order of declarations: the source's order and prototypes are untouched.
RWStructuredBuffer<uint> data : register(u0); // GLSL block Data
uint late();

uint early() {
    return late();
}

uint unused() {
    return 2u;
}

uint late() {
    return 1u;
}

[numthreads(1, 1, 1)]
void main() {
    data[0] = early();
}
