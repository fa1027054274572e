#pragma once

#include "particle.hlsli"

static const float DRAG = 0.25;

void move(inout Particle p) {
    p.velocity = advance(p.velocity, frame.gravity - DRAG * p.velocity);
    p.position = advance(p.position, p.velocity);
#if BOUNCE
    if (p.position.y < 0) {
        p.velocity.y = abs(p.velocity.y);
    }
#endif
}
