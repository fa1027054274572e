#version 450

// A template argument that cannot be ported matters only where the template uses it.
layout(std430, binding = 0) buffer ResultsBlock { uint results[]; };

struct Handle_FeedbackTexture2D {
    uint slot;
};

struct Range_FeedbackTexture2D {
    Handle_FeedbackTexture2D first;
    uint count;
};
struct Handle_Texture2Ddouble {
    uint slot;
};

uint end(Range_FeedbackTexture2D range) { return range.first.slot + range.count; }

layout(local_size_x = 1) in;

void main() {
    Handle_FeedbackTexture2D scene = { 4u };
    Range_FeedbackTexture2D scenes;
    scenes.first = scene;
    scenes.count = 2u;
    Handle_Texture2Ddouble depth = { 1u };
    results[0] = end(scenes) + depth.slot;
}
