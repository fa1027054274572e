// Shader Model 5.0: a named block is the one member of a cbuffer.
// atomport: --shader-model 5.0
#version 460
layout(local_size_x = 8) in;
layout(binding = 1) uniform Scene { float time; } scene;
layout(binding = 2) uniform Plain { float x; };

void main() {
    float t = scene.time;
}
