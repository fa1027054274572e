// HLSL has no precise memory, so a value is made precise on its way there.
#version 450
layout(local_size_x = 1) in;
struct Sum { precise float error; float total; };
layout(binding = 0) buffer Sums { Sum sums[]; };
layout(binding = 1) precise buffer Terms { float terms[]; };

void main() {
    sums[0].error = terms[0] * terms[1] - terms[2];
    terms[0] = terms[1] * terms[2] + terms[3];
    sums[0].total = terms[0] * terms[1] + terms[2];
}
