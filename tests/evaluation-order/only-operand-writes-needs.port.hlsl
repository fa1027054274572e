// Short circuits before HLSL 2021: only an operand that writes needs an if.
// atomport: --shader-model 5.0
static int n;

bool more() {
    return n++ < 3;
}

bool few() {
    return n < 3;
}

[numthreads(8, 1, 1)]
void main() {
    if (n > 0)
        if (more()) n = 0;
    bool b = n > 0 || few();
}
