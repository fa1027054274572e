#version 450

// A template argument that cannot be ported matters only where the template uses it.
layout(std430, binding = 0) buffer ResultsBlock { uint results[]; };

struct Handle_RaytracingAccelerationStructure {
    uint slot;
};

struct Range_RaytracingAccelerationStructure {
    Handle_RaytracingAccelerationStructure first;
    uint count;
};
struct Handle_Texture2Ddouble {
    uint slot;
};

uint end(Range_RaytracingAccelerationStructure range) { return range.first.slot + range.count; }

layout(local_size_x = 1) in;

void main() {
    Handle_RaytracingAccelerationStructure scene = { 4u };
    Range_RaytracingAccelerationStructure scenes;
    scenes.first = scene;
    scenes.count = 2u;
    Handle_Texture2Ddouble depth = { 1u };
    results[0] = end(scenes) + depth.slot;
}
