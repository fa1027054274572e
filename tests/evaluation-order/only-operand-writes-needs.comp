// Short circuits before HLSL 2021: only an operand that writes needs an if.
// atomport: --shader-model 5.0
#version 460
layout(local_size_x = 8) in;
int n;

bool more() {
    return n++ < 3;
}

bool few() {
    return n < 3;
}

void main() {
    if (n > 0 && more()) n = 0;
    bool b = n > 0 || few();
}
