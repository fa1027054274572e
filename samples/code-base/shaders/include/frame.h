// What the host writes once a frame. C++ includes this file too.
#ifndef FRAME_H
#define FRAME_H

#ifdef __cplusplus
#include <cstdint>
using uint = std::uint32_t;
using float3 = float[3];
#endif

#define GROUP_SIZE 64

struct Frame {
    float3 gravity;
    float seconds;
    uint capacity;
};

#endif
