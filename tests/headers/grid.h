#ifndef GRID_H
#define GRID_H

layout(set = GRID_SET, binding = 1) buffer Cells { uint cells[]; };

uint cell()
{
	return gl_GlobalInvocationID.x;
}

uint packed(vec2 pair)
{
	return packHalf2x16(pair);
}

#endif
