// Cases: only Shader Model 5 cannot fall through.
// atomport:
// atomport shader-model-5-0: --shader-model 5.0
static int k;

[numthreads(8, 1, 1)]
void main() {
    switch (k) {
        case 0:
            k = 5;
            k++;
            break;
        case 1:
        case 2:
            k++;
            break;
        default:
            k = 0;
            break;
    }
}
