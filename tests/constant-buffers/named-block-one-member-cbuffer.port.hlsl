// Shader Model 5.0: a named block is the one member of a cbuffer.
// atomport: --shader-model 5.0
struct Scene { float time; };
cbuffer SceneBuffer : register(b1) { Scene scene; };
cbuffer Plain : register(b2) { float x; };

[numthreads(8, 1, 1)]
void main() {
    float t = scene.time;
}
