#version 450

layout(constant_id = 2046) const uint renderTargetSampleCount = 1u;

vec2 standardSamplePosition(int count, int index) {
    const vec2 sixteenths[31] = { vec2(0.0, 0.0), vec2(4.0, 4.0), vec2(-4.0, -4.0), vec2(-2.0, -6.0), vec2(6.0, -2.0), vec2(-6.0, 2.0), vec2(2.0, 6.0), vec2(1.0, -3.0), vec2(-1.0, 3.0), vec2(5.0, 1.0), vec2(-3.0, -5.0), vec2(-5.0, 5.0), vec2(-7.0, -1.0), vec2(3.0, 7.0), vec2(7.0, -7.0), vec2(1.0, 1.0), vec2(-1.0, -3.0), vec2(-3.0, 2.0), vec2(4.0, -1.0), vec2(-5.0, -2.0), vec2(2.0, 5.0), vec2(5.0, 3.0), vec2(3.0, -5.0), vec2(-2.0, 6.0), vec2(0.0, -7.0), vec2(-4.0, -6.0), vec2(-6.0, 4.0), vec2(-8.0, 0.0), vec2(7.0, -4.0), vec2(6.0, 7.0), vec2(-7.0, -8.0) };
    return uint(index) < uint(count) ? sixteenths[count - 1 + index] / 16.0 : vec2(0.0);
}

layout(location = 0) out vec4 outColor;

// The render target's number of samples is a specialization constant.
void main() {
    uint covered = uint(gl_SampleMaskIn[0]);
    uint index = uint(gl_SampleID);
    outColor = vec4(standardSamplePosition(int(renderTargetSampleCount), int(index)), 0, uint(bitCount(covered)) / float(renderTargetSampleCount));
}
