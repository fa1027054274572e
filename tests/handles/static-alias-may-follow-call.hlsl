// Resource parameters: a static alias may follow the call.

RWStructuredBuffer<uint> a;
void copy(RWStructuredBuffer<uint> to);

void first() {
    copy(a);
}

static RWStructuredBuffer<uint> from = a;

void copy(RWStructuredBuffer<uint> to) {
    to[0] = from[1];
}

[numthreads(8, 1, 1)]
void main() {
    first();
}
