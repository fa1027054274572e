#ifndef LISTS_H
#define LISTS_H

// One link of a list.

typedef uint64_t Node;
struct NodeData { Node next; uint value; };

// What the shaders count.
typedef uint64_t Totals;

// Only another shader follows this one.
typedef uint64_t Weights;

struct Roots { Node first; Totals sums; Weights scales; };
[[vk::push_constant]] ConstantBuffer<Roots> roots : register(b0, space63);
typedef vk::BufferPointer<NodeData, 16> NodeAt;

uint second() { return NodeAt(NodeAt(roots.first).Get().next).Get().value; }
#endif
