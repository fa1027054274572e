#version 450
#extension GL_EXT_nonuniform_qualifier : require
#extension GL_KHR_shader_subgroup_ballot : require
#extension GL_KHR_shader_subgroup_shuffle : require
layout(local_size_x = 8, local_size_y = 8) in;
layout(binding = 1) readonly buffer Table { uint first; } tables[8];
layout(binding = 0) buffer Words { uint words[]; };
shared uint tile[8][8];

void main() {
    uint x = words[gl_LocalInvocationID.x];
    uint found = x < 8u ? tables[nonuniformEXT(x)].first : 0u;
    tile[gl_LocalInvocationID.y][gl_LocalInvocationID.x] = found;
    barrier();
    words[x >> 2] = tile[(8u + x) / 8u][x % 8u] + subgroupShuffle(found, x);
}
