// HLSL has no precise memory, so a value is made precise on its way there.
struct Sum { precise float error; float total; };
RWStructuredBuffer<Sum> sums : register(u0); // GLSL block Sums
RWStructuredBuffer<float> terms : register(u1); // GLSL block Terms

[numthreads(1, 1, 1)]
void main() {
    precise float errorValue = terms[0] * terms[1] - terms[2];
    sums[0].error = errorValue;
    precise float termsValue = terms[1] * terms[2] + terms[3];
    terms[0] = termsValue;
    sums[0].total = terms[0] * terms[1] + terms[2];
}
