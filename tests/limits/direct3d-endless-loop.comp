// DXIL has no loop without an exit.
// compiler: rejects
#version 450
layout(local_size_x = 1) in;
layout(binding = 0) buffer Ticks { uint ticks; };

void main() {
    uint left = ticks;
    while (left > 4u) left--;
    do ticks++; while (false);
    while (left > 0u) ticks++;
    while (true) atomicAdd(ticks, 1u);
}
