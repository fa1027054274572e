#version 450

// What a function does not write of an out argument keeps its value, so the parameter is inout if the argument may have one.
layout(std430, binding = 0) buffer ResultsBlock { uint results[]; };

struct Span { uint start; uint end; };

void setStart(inout Span span) { span.start = 1u; }
void setThrough(inout Span span) { setStart(span); }
void setX(inout uvec2 pair) { pair.x = 2u; }
void setOne(inout uint list[2], uint at) { list[at] = 3u; }
void setIf(bool wanted, inout uint number) { if (wanted) number = 4u; }

// These stay out: the first two write everything, and the last is given nothing to keep.
void setAll(out Span span) { span.start = 5u; span.end = 6u; }
void setEither(bool low, out uvec2 pair) {
    if (low) {
        pair = uvec2(0u);
        return;
    }
    pair.y = 7u;
    pair[0] = 8u;
}
bool find(uint key, out uint found) {
    if (key > 0u) return false;
    found = 9u;
    return true;
}

layout(local_size_x = 1) in;

void main() {
    uint zero = results[0];
    Span span = { 10u, 11u };
    setThrough(span);
    results[0] = span.end;
    uvec2 pair = uvec2(12u);
    setX(pair);
    results[1] = pair.y;
    uint list[2] = { 13u, 14u };
    setOne(list, zero);
    results[2] = list[1];
    uint number = 15u;
    setIf(zero > 0u, number);
    results[3] = number;

    setAll(span);
    setEither(zero > 0u, pair);
    uint found;
    if (find(zero, found)) results[4] = span.end + pair.x + found;
}
