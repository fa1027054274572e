#ifndef LISTS_H
#define LISTS_H
#extension GL_EXT_buffer_reference : require

// One link of a list.
layout(buffer_reference, std430) buffer Node { Node next; uint value; };

// What the shaders count.
layout(buffer_reference, std430) buffer Totals { uint totals[]; };

// Only another shader follows this one.
layout(buffer_reference, std430) buffer Weights { float weights[]; };

layout(push_constant) uniform Roots { Node first; Totals sums; Weights scales; };

uint second() { return first.next.value; }
#endif
