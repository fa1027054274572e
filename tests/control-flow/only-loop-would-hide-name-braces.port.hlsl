// Loop variables before HLSL 2021: only a loop that would hide a name gets braces.
// atomport: --shader-model 5.0
static int i, n;

[numthreads(8, 1, 1)]
void main() {
    for (int j = 0; j < 2; j++) n++;
    for (int j = 0; j < 3; j++) n++;
    {
        for (int i = 0; i < 4; i++) n++;
    }
    n = i;
}
