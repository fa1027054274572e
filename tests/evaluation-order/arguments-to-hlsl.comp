// GLSL evaluates arguments from left to right, and DXIL from right to left.
// compiler: dxil spirv
#version 450
layout(local_size_x = 1) in;
layout(std430, binding = 0) buffer Results { uint results[]; };

uint ticket = 0u;
uint take() { return ++ticket; }
uint join(uint high, uint low) { return high * 100u + low; }
uint twice(uint value) { return value * 2u; }
void append(inout uint digits, uint digit) { digits = digits * 10u + digit; }

void main() {
    results[0] = join(take(), take());
    results[1] = join(ticket, take());
    results[2] = uint(step(float(take()), float(take())));
    results[3] = bitfieldInsert(take(), take(), 4, 4);
    uint n = 3u;
    results[4] = join(n++, n);
    append(n, n++);
    results[5] = n;

    // These need no temporary.
    results[6] = join(twice(n), twice(ticket));
    results[7] = join(n, take());
    results[8] = take() * 100u + take();
    uvec2 both = uvec2(take(), take());
    results[9] = join(both.x, both.y);
}
