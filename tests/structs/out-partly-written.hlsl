// What a function does not write of an out argument keeps its value, so the parameter is inout if the argument may have one.
RWStructuredBuffer<uint> results : register(u0);

struct Span { uint start; uint end; };

void setStart(out Span span) { span.start = 1; }
void setThrough(out Span span) { setStart(span); }
void setX(out uint2 pair) { pair.x = 2; }
void setOne(out uint list[2], uint at) { list[at] = 3; }
void setIf(bool wanted, out uint number) { if (wanted) number = 4; }

// These stay out: the first two write everything, and the last is given nothing to keep.
void setAll(out Span span) { span.start = 5; span.end = 6; }
void setEither(bool low, out uint2 pair) {
    if (low) {
        pair = 0;
        return;
    }
    pair.y = 7;
    pair[0] = 8;
}
bool find(uint key, out uint found) {
    if (key > 0) return false;
    found = 9;
    return true;
}

[numthreads(1, 1, 1)]
void main() {
    uint zero = results[0];
    Span span = {10, 11};
    setThrough(span);
    results[0] = span.end;
    uint2 pair = 12;
    setX(pair);
    results[1] = pair.y;
    uint list[2] = {13, 14};
    setOne(list, zero);
    results[2] = list[1];
    uint number = 15;
    setIf(zero > 0, number);
    results[3] = number;

    setAll(span);
    setEither(zero > 0, pair);
    uint found;
    if (find(zero, found)) results[4] = span.end + pair.x + found;
}
