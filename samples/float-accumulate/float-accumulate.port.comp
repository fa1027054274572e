#version 450

// Sums the masses of particles by material. HLSL has no atomic addition of floats, so each
// addition is a loop that swaps the sum's bits, and tries again if another invocation came between.
#define MATERIALS 4

struct Particle {
    float mass;
    uint material;
};

layout(std140, binding = 0) uniform Params {
    uint particleCount;
};
layout(std430, binding = 1) readonly buffer ParticlesBlock { Particle particles[]; };
layout(std430, binding = 2) buffer MassBitsBlock { uint massBits[]; }; // a float for each material
layout(std430, binding = 3) buffer CountsBlock { uint counts[]; };

void addMass(uint material, float mass) {
    // Guess zero rather than read the sum, which would race with the swaps. A wrong guess costs one pass.
    uint expected = 0u;
    while (true) {
        uint found = atomicCompSwap(massBits[material], expected, floatBitsToUint(uintBitsToFloat(expected) + mass));
        // Bits are compared, not floats: a NaN never equals itself, and the loop would not end.
        if (found == expected) {
            break;
        }
        expected = found;
    }
}

layout(local_size_x = 32) in;

void main() {
    uvec3 id = gl_GlobalInvocationID;
    if (id.x < particleCount) {
        Particle particle = particles[id.x];
        uint material = particle.material % MATERIALS;
        addMass(material, particle.mass);
        atomicAdd(counts[material], 1u);
    }
}
