#version 450

// Control points and patch constants link in any order, and past those that the next stage leaves out.
// atomport: --all-entries
struct Point { vec3 at; float weight; };
layout(location = 0) in vec4 corner;
layout(location = 0) out vec3 at;
layout(location = 1) out float weight;

void main() {
    Point output_ = { corner.xyz, corner.w };
    at = output_.at;
    weight = output_.weight;
}
