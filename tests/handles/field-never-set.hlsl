// A resource that is never set can only be used where the shader never goes, so that use is left out.
RWStructuredBuffer<uint> counts : register(u0);

struct Tally {
    bool logs;
    RWStructuredBuffer<uint> totals;
    RWStructuredBuffer<uint> journal;
};

void count(Tally tally) {
    tally.totals[0] += tally.logs ? tally.journal[0] : 5;
    if (tally.logs) tally.journal[1] = 1;
}

[numthreads(1, 1, 1)]
void main() {
    Tally tally;
    tally.logs = false;
    tally.totals = counts;
    count(tally);
}
