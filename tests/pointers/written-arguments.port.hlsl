// What a function writes goes through a local, and so does a list's part beside a bool: DXC's SPIR-V is otherwise invalid.
// compiler: spirv

struct Slot { bool used; uint keys[2]; };

typedef uint64_t Table;

struct TableData { Slot slot; float weight; float whole; };
typedef vk::BufferPointer<TableData, 4> TableAt;
struct Push { Table table; };
[[vk::push_constant]] ConstantBuffer<Push> push : register(b0, space63);

void halve(inout float weight) { weight *= 0.5; }

[numthreads(1, 1, 1)]
void main() {
    float weightCopy = TableAt(push.table).Get().weight;
    halve(weightCopy);
    TableAt(push.table).Get().weight = weightCopy;
    float wholeCopy;
    float result = modf(TableAt(push.table).Get().weight, wholeCopy);
    TableAt(push.table).Get().whole = wholeCopy;
    TableAt(push.table).Get().weight = result;
    uint keys[2] = TableAt(push.table).Get().slot.keys;
    Slot taken = { true, keys };
    TableAt(push.table).Get().slot = taken;
}
