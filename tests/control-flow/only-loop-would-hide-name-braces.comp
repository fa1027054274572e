// Loop variables before HLSL 2021: only a loop that would hide a name gets braces.
// atomport: --shader-model 5.0
#version 460
layout(local_size_x = 8) in;
int i, n;

void main() {
    for (int j = 0; j < 2; j++) n++;
    for (int j = 0; j < 3; j++) n++;
    for (int i = 0; i < 4; i++) n++;
    n = i;
}
