// The pragma becomes a guard, so that the port can still be included twice.
// compiler: module
#pragma once

float twice(float x) { return x * 2; }
