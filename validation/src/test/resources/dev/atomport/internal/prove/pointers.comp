#version 460
#extension GL_EXT_buffer_reference2 : require
#extension GL_EXT_shader_explicit_arithmetic_types_int64 : require
layout(local_size_x = 8) in;
layout(buffer_reference, std430, buffer_reference_align = 8) buffer Pair { uint first; uint second; };
layout(buffer_reference, std430) buffer Words { uint words[]; };
layout(push_constant) uniform Roots { Pair pair; Words list; int step; };

void main() {
    uint found = 0u;
    if (uint64_t(pair) != 0ul) {
        found = (pair + step).second;
    }
    list.words[gl_LocalInvocationIndex] = found;
}

// unproved: uint64_t(roots.step) * 8 => uint64_t(uint(roots.step)) * 8
// unproved: Pair, 8> => Pair, 16>
// unproved: .second => .first
// unproved: uint found = roots.pair != 0 ? read() : 0; => uint any = read(); uint found = roots.pair != 0 ? any : 0;
// unproved: uint, 4> => uint, 16>
