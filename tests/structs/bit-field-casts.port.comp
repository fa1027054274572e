#version 450

// A cast moves the whole word of some bit fields, while a list sets them one by one.
layout(std430, binding = 0) buffer ResultsBlock { uint results[]; };

const int Leaf = 0, Branch = 1, Root = 2;

// bits, from the lowest: kind : 2, child : 30
struct Node { uint bits; };

// bits, from the lowest: dx : 4, dy : 4
struct Step { uint bits; };
struct Path { Step step; uint count; };

layout(local_size_x = 1) in;

void main() {
    uint word = results[0] + 0xF2u;
    Node node = { word };
    results[0] = uint(int(bitfieldExtract(node.bits, 0, 2)) == Root);
    results[1] = bitfieldExtract(node.bits, 2, 30);
    Path path = { { word }, word };
    results[2] = -bitfieldExtract(int(path.step.bits), 4, 4);
    results[3] = path.count;

    Step step = Step(0u);
    step.bits = bitfieldInsert(step.bits, uint(-1), 0, 4);
    step.bits = bitfieldInsert(step.bits, 2u, 4, 4);
    results[4] = step.bits;
    results[5] = uvec2(int(step.bits), int(step.bits)).y;

    Path listed = { { (3u & 15u) | ((uint(-2) & 15u) << 4) }, 7u };
    results[6] = bitfieldExtract(int(listed.step.bits), 0, 4) - bitfieldExtract(int(listed.step.bits), 4, 4);
    Path loose = { { (3u & 15u) | ((uint(-2) & 15u) << 4) }, 7u };
    results[7] = bitfieldExtract(int(loose.step.bits), 0, 4) - bitfieldExtract(int(loose.step.bits), 4, 4);
}
