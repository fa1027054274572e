// Barriers: a fragment shader fences only device memory.

float4 main() : SV_Target {
    float4 colour = 0;
    DeviceMemoryBarrier();
    return colour;
}
