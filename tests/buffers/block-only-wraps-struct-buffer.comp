// Blocks: a block that only wraps a struct is a buffer of it.
#version 460
layout(local_size_x = 8) in;
struct S { float x; };
layout(binding = 0) uniform SceneBlock { S scene; };

void main() {
    float x = scene.x;
}
