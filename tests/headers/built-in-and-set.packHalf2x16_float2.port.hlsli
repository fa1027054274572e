#ifndef ATOMPORT_packHalf2x16_float2
#define ATOMPORT_packHalf2x16_float2
uint packHalf2x16(float2 v) {
    return f32tof16(v.x) | f32tof16(v.y) << 16;
}
#endif
