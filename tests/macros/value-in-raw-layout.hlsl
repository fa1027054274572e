// WEIGHTS decides offsets and a size in the port, and so does the macro that it is defined by. STEPS decides nothing.
#define BONES 2
#define WEIGHTS (BONES + 1)
#define STEPS 4

struct Skin { float weights[WEIGHTS]; uint bone; };
ByteAddressBuffer skins : register(t0);
RWStructuredBuffer<float> results : register(u1);

[numthreads(1, 1, 1)]
void main() {
    Skin skin = skins.Load<Skin>(sizeof(Skin));
    float steps[STEPS];
    for (int i = 0; i < STEPS; i++) steps[i] = skin.weights[i % 3];
    results[skin.bone] = steps[1];
}
