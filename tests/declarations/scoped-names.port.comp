#version 450

// A static method keeps its struct in its name, and a namesake its namespace.
struct Circle { int unused; };

float Circle_area(float r) { return 3.0 * r * r; }

struct Square { int unused; };

float Square_area(float a) { return a * a; }

const float density = 0.25;
const float Sky_density = 0.5;
layout(std430, binding = 0) buffer SumsBlock { float sums[]; };

layout(local_size_x = 1) in;

void main() { sums[0] = Circle_area(density) + Square_area(Sky_density); }
