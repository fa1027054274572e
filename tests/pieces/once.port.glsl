// The pragma becomes a guard, so that the port can still be included twice.
// compiler: module

#version 450
#ifndef INCLUDED_ONCE_HLSL
#define INCLUDED_ONCE_HLSL

float twice(float x) { return x * 2.0; }
#endif
