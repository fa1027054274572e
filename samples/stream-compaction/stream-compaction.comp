#version 450
// Copies the readings that lie below a limit to the front of another buffer, in no fixed order.
// A group first counts its survivors, so that one atomic reserves room for all of them.

layout(local_size_x = 32) in;

struct Survivor {
    uint index;
    int reading;
};

layout(std140, binding = 0) uniform Params {
    uint readingCount;
    int limit;
};
layout(std430, binding = 1) readonly buffer Readings { int readings[]; };
layout(std430, binding = 2) buffer Total { uint survivorCount; };
layout(std430, binding = 3) writeonly buffer Survivors { Survivor survivors[]; };

shared uint groupCount;
shared uint groupStart;

void main() {
    uint index = gl_GlobalInvocationID.x;
    if (gl_LocalInvocationIndex == 0u) {
        groupCount = 0u;
    }
    barrier();

    // Only the chosen branch is evaluated, so a reading that is dropped takes no place.
    bool keep = index < readingCount && readings[index] < limit;
    uint place = keep ? atomicAdd(groupCount, 1u) : 0u;
    barrier();

    if (gl_LocalInvocationIndex == 0u) {
        groupStart = atomicAdd(survivorCount, groupCount);
    }
    barrier();

    if (keep) {
        survivors[groupStart + place] = Survivor(index, readings[index]);
    }
}
