#version 450

// A resource is coherent if its type is, or if a globallycoherent parameter, variable, field or result ever holds it.

layout(std430, binding = 0) coherent buffer ByTypedefBlock { uint byTypedef[]; };
layout(std430, binding = 1) coherent buffer ByTemplateBlock { uint byTemplate[]; };
layout(std430, binding = 2) coherent buffer ByParameterBlock { uint byParameter[]; };
layout(std430, binding = 3) coherent buffer ByLocalBlock { uint byLocal[]; };
layout(std430, binding = 4) coherent buffer ByResultBlock { uint byResult[]; };
const uint byResultHandle = 0u;
layout(std430, binding = 5) coherent buffer ByFieldBlock { uint byField[]; };
const uint byFieldHandle = 1u;
layout(std430, binding = 6) buffer PlainBlock { uint plain[]; };
const uint plainHandle = 2u;

struct Route {
    uint inbox;
    uint log;
};

uint peek() { return byParameter[0]; }
uint relay() { return peek(); }
uint outbox() { return byResultHandle; }

layout(local_size_x = 1) in;

void main() {
    Route route = { byFieldHandle, plainHandle };
    outbox();
    plain[0] = byTypedef[0] + byTemplate[0] + relay() + byLocal[0] + byResult[0] + byField[0];
}
