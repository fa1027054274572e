#ifndef GRID_H
#define GRID_H

#define ATOMPORT_SPACE_OF(number) space##number
#define ATOMPORT_SPACE(set) ATOMPORT_SPACE_OF(set)

[[vk::binding(1, GRID_SET)]] RWStructuredBuffer<uint> cells : register(u1, ATOMPORT_SPACE(GRID_SET)); // GLSL block Cells

#include "atomport/globalInvocationId.hlsli"

uint cell()
{
	return globalInvocationId.x;
}

#include "atomport/packHalf2x16_float2.hlsli"

uint packed(float2 pair)
{
	return packHalf2x16(pair);
}

#endif
