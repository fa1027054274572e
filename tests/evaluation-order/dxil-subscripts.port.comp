#version 450

// DXIL evaluates an array's index before the array, and the target of a struct's assignment or a matrix's update before the value.
layout(std430, binding = 0) buffer ResultsBlock { uint results[]; };

struct Box { uint size; };

uint ticket = 0u;
uint take() { return ticket++; }
Box boxed() { Box box = { take() + 5u }; return box; }

layout(local_size_x = 1) in;

void main() {
    uint grid[2][2] = { { 1u, 2u }, { 3u, 4u } };
    uint index = take();
    results[0] = grid[take()][index];
    ticket = 0u;
    uint index2 = take();
    grid[take()][index2] += 10u;
    results[1] = grid[1][0];
    uvec2 square[2] = uvec2[2](uvec2(1, 2), uvec2(3, 4));
    ticket = 0u;
    results[2] = square[take()][take()];

    Box boxes[2] = { { 0u }, { 0u } };
    ticket = 0u;
    uint index3 = take();
    boxes[index3] = boxed();
    results[3] = boxes[0].size;
    uvec2 squares[2][2] = { square, square };
    ticket = 0u;
    uint index4 = take();
    uint source = take();
    uvec2 operand[2] = uvec2[2](uvec2(source), uvec2(source));
    squares[index4] = uvec2[2](squares[index4][0] + operand[0], squares[index4][1] + operand[1]);
    results[4] = squares[0][0][0];
    ticket = 0u;
    uint value = take() + 7u;
    boxes[take()].size = value;
    results[5] = boxes[1].size;
}
