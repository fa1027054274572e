// DXIL evaluates an array's index before the array, and the target of a struct's assignment or a matrix's update before the value.
RWStructuredBuffer<uint> results : register(u0);

struct Box { uint size; };

static uint ticket = 0;
uint take() { return ticket++; }
Box boxed() { Box box = {take() + 5}; return box; }

[numthreads(1, 1, 1)]
void main() {
    uint grid[2][2] = {1, 2, 3, 4};
    results[0] = grid[take()][take()];
    ticket = 0;
    grid[take()][take()] += 10;
    results[1] = grid[1][0];
    uint2x2 square = {1, 2, 3, 4};
    ticket = 0;
    results[2] = square[take()][take()];

    Box boxes[2] = {0, 0};
    ticket = 0;
    boxes[take()] = boxed();
    results[3] = boxes[0].size;
    uint2x2 squares[2] = {square, square};
    ticket = 0;
    squares[take()] += take();
    results[4] = squares[0][0][0];
    ticket = 0;
    boxes[take()].size = take() + 7;
    results[5] = boxes[1].size;
}
