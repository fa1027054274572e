// Raw accesses: a byte is stored without touching its neighbours.
RWByteAddressBuffer b : register(u0); // GLSL block B

uint loadByte(RWByteAddressBuffer bytes, uint offset) {
    return (bytes.Load(offset & ~3u) >> (offset % 4u * 8u)) & 0xFFu;
}

void storeByte(RWByteAddressBuffer bytes, uint offset, uint value) {
    bytes.InterlockedAnd(offset & ~3u, ~(0xFFu << (offset % 4u * 8u)));
    bytes.InterlockedOr(offset & ~3u, (value & 0xFFu) << (offset % 4u * 8u));
}

[numthreads(8, 1, 1)]
void main() {
    storeByte(b, 2, loadByte(b, 3));
}
