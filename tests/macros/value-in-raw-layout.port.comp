#version 450

// WEIGHTS decides offsets and a size in the port, and so does the macro that it is defined by. STEPS decides nothing.
#define BONES 2
#define WEIGHTS (BONES + 1)
#define STEPS 4

struct Skin { float weights[WEIGHTS]; uint bone; };
const uint SkinSize = 16u;
layout(std430, binding = 0) readonly buffer SkinsBlock { uint skins[]; };
layout(std430, binding = 1) buffer ResultsBlock { float results[]; };

Skin skins_loadSkin(uint offset) {
    uint word = offset / 4u;
    Skin value;
    value.weights = float[WEIGHTS](uintBitsToFloat(skins[word]), uintBitsToFloat(skins[word + 1u]), uintBitsToFloat(skins[word + 2u]));
    value.bone = skins[word + 3u];
    return value;
}

layout(local_size_x = 1) in;

void main() {
    Skin skin = skins_loadSkin(SkinSize);
    float steps[STEPS];
    for (int i = 0; i < STEPS; i++) steps[i] = skin.weights[i % 3];
    results[skin.bone] = steps[1];
}
