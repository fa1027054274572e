// Tallies.

cbuffer Limits : register(b0)
{
    uint most;
}

// Never used.
uint doubled(uint value) { return 2 * value; } // nor this remark

// The least that is counted.
static const uint LEAST = 1;

// Keeps a value in range.
uint clamped(uint value) { return clamp(value, LEAST, most); } // both ends count

// Never used, and no HLSL.
uint unfinished(uint value) { return value +; }
