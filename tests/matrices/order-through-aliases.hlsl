// A typedef keeps the pack_matrix of its own place, while a template argument has no order. Element [0][1] is 2 by row and 3 by column.
RWStructuredBuffer<uint> results : register(u0);

typedef float2x2 Open;
typedef float2x2 OpenList[1];
#pragma pack_matrix(row_major)
using Rows = float2x2;
template <typename T> struct Holder { T held; };
struct Under { Open open; OpenList list; };
#pragma pack_matrix(column_major)

struct Record {
    Rows rows;
    Under under;
    Holder<Rows> holder;
};

StructuredBuffer<Record> records : register(t1);
StructuredBuffer<Rows> bare : register(t2);

[numthreads(1, 1, 1)]
void main() {
    results[0] = records[0].rows[0][1];
    results[1] = records[0].under.open[0][1];
    results[2] = records[0].under.list[0][0][1];
    results[3] = records[0].holder.held[0][1];
    results[4] = bare[0][0][1];
    // DXIL would give the transpose here, which is a bug and is not followed.
    results[5] = bare.Load(0)[0][1];
}
