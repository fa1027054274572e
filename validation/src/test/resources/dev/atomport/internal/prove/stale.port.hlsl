struct Data { uint total; };

[shader("raygeneration")]
void main() {
    Data data = { 1 };
    for (uint i = 0; i < DispatchRaysIndex().x; i++) {
        CallShader(i, data);
    }
}
