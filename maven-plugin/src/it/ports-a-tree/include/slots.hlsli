RWStructuredBuffer<uint> slots : register(u3);
