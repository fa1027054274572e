#version 450

// A typedef keeps the pack_matrix of its own place, while a template argument has no order. Element [0][1] is 2 by row and 3 by column.
layout(std430, binding = 0) buffer ResultsBlock { uint results[]; };

struct Under { mat2 open; mat2 list[1]; };
struct Holder_float2x2 { mat2 held; };

struct Record {
    mat2 rows;
    Under under;
    Holder_float2x2 holder;
};

struct StoredUnder {
    mat2 open;
    mat2 list[1];
};

struct StoredHolder_float2x2 { mat2 held; };

struct StoredRecord {
    mat2 rows;
    StoredUnder under;
    StoredHolder_float2x2 holder;
};

layout(std430, binding = 1) readonly buffer RecordsBlock { StoredRecord records[]; };
layout(std430, row_major, binding = 2) readonly buffer BareBlock { mat2 bare[]; };

layout(local_size_x = 1) in;

void main() {
    results[0] = uint(records[0].rows[0][1]);
    results[1] = uint(records[0].under.open[0][1]);
    results[2] = uint(records[0].under.list[0][1].x);
    results[3] = uint(records[0].holder.held[1].x);
    results[4] = uint(bare[0][0][1]);
    // DXIL would give the transpose here, which is a bug and is not followed.
    results[5] = uint(bare[0][0][1]);
}
