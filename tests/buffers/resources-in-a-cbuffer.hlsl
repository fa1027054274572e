// The resources of a struct in a cbuffer become globals and take no room, while its numbers stay a struct there.
struct Tables {
    Buffer<float> gains;
};

struct Material {
    float scale;
    Buffer<float> ramp;
    float bias;
};

cbuffer Frame : register(b0) {
    float time;
    Tables tables;
    float speed;
    Material material;
    float last;
};
RWStructuredBuffer<float> results : register(u1);

float shade(Material own, uint i) { return own.ramp[i] * own.scale + own.bias; }

[numthreads(4, 1, 1)]
void main(uint i : SV_GroupIndex) {
    results[i] = shade(material, i) + material.bias * tables.gains[i] + time * speed + last;
}
