// Cases: only Shader Model 5 cannot fall through.
// atomport:
// atomport shader-model-5-0: --shader-model 5.0
#version 460
layout(local_size_x = 8) in;
int k;

void main() {
    switch (k) {
        case 0:
            k = 5;
        case 1:
        case 2:
            k++;
            break;
        default:
            k = 0;
    }
}
