#version 450

// A shift is added to the macro that gives a register's number.
// atomport: -fvk-u-shift 100 all -fvk-t-shift 20 all
#define COUNTS_SLOT 1
#define KEYS_SLOT 2
#define AT(n) binding = n
#define SRV(n) AT(n)
#define UAV(n) AT(n)
layout(std430, UAV(COUNTS_SLOT + 100)) buffer CountsBlock { uint counts[]; };
layout(std430, SRV(KEYS_SLOT + 20)) readonly buffer KeysBlock { uint keys[]; };
layout(std430, SRV(23)) readonly buffer StepsBlock { uint steps[]; };

layout(local_size_x = 1) in;

void main() { counts[keys[0]] += steps[0]; }
