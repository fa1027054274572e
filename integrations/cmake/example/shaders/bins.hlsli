#define BINS 16
RWStructuredBuffer<uint> bins : register(u0);
