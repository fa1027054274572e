// Sums the masses of particles by material. HLSL has no atomic addition of floats, so each
// addition is a loop that swaps the sum's bits, and tries again if another invocation came between.
#define MATERIALS 4

struct Particle {
    float mass;
    uint material;
};

cbuffer Params : register(b0) {
    uint particleCount;
};
StructuredBuffer<Particle> particles : register(t1);
RWStructuredBuffer<uint> massBits : register(u2); // a float for each material
RWStructuredBuffer<uint> counts : register(u3);

void addMass(uint material, float mass) {
    // Guess zero rather than read the sum, which would race with the swaps. A wrong guess costs one pass.
    uint expected = 0;
    while (true) {
        uint found;
        InterlockedCompareExchange(massBits[material], expected, asuint(asfloat(expected) + mass), found);
        // Bits are compared, not floats: a NaN never equals itself, and the loop would not end.
        if (found == expected) {
            break;
        }
        expected = found;
    }
}

[numthreads(32, 1, 1)]
void main(uint3 id : SV_DispatchThreadID) {
    if (id.x < particleCount) {
        Particle particle = particles[id.x];
        uint material = particle.material % MATERIALS;
        addMass(material, particle.mass);
        InterlockedAdd(counts[material], 1);
    }
}
