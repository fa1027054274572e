#version 450
#extension GL_EXT_scalar_block_layout : require

// The resources of a struct in a cbuffer become globals and take no room, while its numbers stay a struct there.
struct Tables {
    uint gains;
};

struct Material {
    float scale;
    uint ramp;
    float bias;
};

struct MaterialConstants {
    float scale, bias;
};

layout(scalar, binding = 0) uniform Frame {
    float time;
    float speed;
    layout(offset = 16) MaterialConstants material;
    float last;
};
layout(binding = 2) uniform textureBuffer material_ramp;
const uint material_rampHandle = 0u;
layout(binding = 3) uniform textureBuffer tables_gains;
layout(std430, binding = 1) buffer ResultsBlock { float results[]; };

float shade(Material own, uint i) { return texelFetch(material_ramp, int(i)).x * own.scale + own.bias; }

layout(local_size_x = 4) in;

void main() {
    uint i = gl_LocalInvocationIndex;
    results[i] = shade(Material(material.scale, material_rampHandle, material.bias), i) + material.bias * texelFetch(tables_gains, int(i)).x + time * speed + last;
}
