#pragma once

struct Cell { uint count; };
typedef vk::BufferPointer<Cell> CellPointer;

struct Roots { CellPointer cell; uint64_t words; };
[[vk::push_constant]] ConstantBuffer<Roots> roots;

uint word(uint i) { return vk::RawBufferLoad<uint>(roots.words + 4 * i); }
