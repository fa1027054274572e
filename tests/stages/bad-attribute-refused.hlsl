// HLSL entry points: refuses what has no place in the stage.

[numthreads(1, 1, 65)]
void main() {}
