// HLSL wants a payload even where GLSL declares none. Shader Model 6.2 has no rays.
// atomport:
// atomport old: --shader-model 6.2
#version 460
#extension GL_EXT_ray_tracing : require

layout(binding = 0) buffer Misses { uint misses; };

void main() {
    atomicAdd(misses, 1u);
}
