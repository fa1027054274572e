// What a function writes goes through a local, and so does a list's part beside a bool: DXC's SPIR-V is otherwise invalid.
// compiler: spirv
#version 460
#extension GL_EXT_buffer_reference : require

struct Slot { bool used; uint keys[2]; };

layout(buffer_reference, std430) buffer Table { Slot slot; float weight; float whole; };
layout(push_constant) uniform Push { Table table; };

void halve(inout float weight) { weight *= 0.5; }

void main() {
    halve(table.weight);
    table.weight = modf(table.weight, table.whole);
    Slot taken = Slot(true, table.slot.keys);
    table.slot = taken;
}
