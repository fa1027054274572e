// HLSL entry points: refuses what has no place in the stage.
// atomport: --stage compute

void main(uint i : SV_GroupIndex) {}
