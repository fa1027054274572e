// A cast moves the whole word of some bit fields, while a list sets them one by one.
RWStructuredBuffer<uint> results : register(u0);

enum Kind { Leaf, Branch, Root };
struct Node { Kind kind : 2; uint child : 30; };
struct Step { int dx : 4; int dy : 4; };
struct Path { Step step; uint count; };

[numthreads(1, 1, 1)]
void main() {
    uint word = results[0] + 0xF2;
    Node node = (Node)word;
    results[0] = node.kind == Root;
    results[1] = node.child;
    Path path = (Path)word;
    results[2] = -path.step.dy;
    results[3] = path.count;

    Step step = (Step)0;
    step.dx = -1;
    step.dy = 2;
    results[4] = (int)step;
    results[5] = ((uint2)step).y;

    Path listed = {{3, -2}, 7};
    results[6] = listed.step.dx - listed.step.dy;
    Path loose = {3, -2, 7};
    results[7] = loose.step.dx - loose.step.dy;
}
