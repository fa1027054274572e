#version 450
#extension GL_KHR_shader_subgroup_basic : require
#extension GL_KHR_shader_subgroup_vote : require
#extension GL_KHR_shader_subgroup_ballot : require
#extension GL_KHR_shader_subgroup_shuffle : require
#extension GL_KHR_shader_subgroup_arithmetic : require

// Helper lanes count for nothing in a wave operation. Reading a chosen lane stays as it is.
layout(std430, binding = 1) buffer TotalsBlock { uint totals[]; };
layout(location = 0) in vec4 inColor;
layout(location = 1) flat in uint material;
layout(location = 0) out vec4 outColor;

uint firstLaneWhere(bool wanted) {
    // Where none is left, any will do: a loop that waits for its turn must end.
    bool noneLeft = !subgroupAny(wanted);
    return subgroupBallotFindLSB(subgroupBallot(wanted || noneLeft));
}

uvec4 subgroupMatch(uint x) {
    uvec4 result = uvec4(0u);
    uvec4 present = subgroupBallot(true);
    for (uint lane = 0u; lane < gl_SubgroupSize; lane++) {
        if (subgroupBallotBitExtract(present, lane)) {
            uint other = subgroupShuffle(x, lane);
            if (other == x) {
                result[lane / 32u] |= 1u << (lane % 32u);
            }
        }
    }
    return result;
}

void main() {
    vec4 color = inColor;
    uint lanes = subgroupBallotBitCount(subgroupBallot(!gl_HelperInvocation));
    uint before = subgroupExclusiveAdd(gl_HelperInvocation ? 0u : material);
    if (gl_SubgroupInvocationID == firstLaneWhere(!gl_HelperInvocation)) atomicAdd(totals[0], lanes);
    if (subgroupAll(color.a > 0.5 || gl_HelperInvocation) || subgroupAny(color.r < 0.0 && !gl_HelperInvocation)) color.a = 1.0;
    uint first = subgroupShuffle(material, firstLaneWhere(!gl_HelperInvocation));
    if (subgroupAllEqual(gl_HelperInvocation ? first : material)) color.r = subgroupShuffle(color.r, firstLaneWhere(!gl_HelperInvocation));
    float value = dFdx(color.r);
    color.gb = subgroupMin(gl_HelperInvocation ? vec2(uintBitsToFloat(0x7F800000u)) : color.gb) + subgroupMax(gl_HelperInvocation ? -uintBitsToFloat(0x7F800000u) : value);
    totals[before] = subgroupAnd(gl_HelperInvocation ? ~0u : material) + (subgroupMatch(material) & subgroupBallot(!gl_HelperInvocation)).x + subgroupShuffle(material, 2u);
    outColor = color;
}
