// Each EXPECT appends its line, the value computed and the value that DXC gives. Word 0 counts them.
RWStructuredBuffer<int> record : register(u0);
static int expectations = 0;

void expect(int where, int actual, int wanted) {
    record[3 * expectations + 1] = where;
    record[3 * expectations + 2] = actual;
    record[3 * expectations + 3] = wanted;
    record[0] = ++expectations;
}

#define EXPECT(actual, wanted) expect(__LINE__, (actual), (wanted))
// Zero, but not to a compiler.
#define ZERO record[1023]
