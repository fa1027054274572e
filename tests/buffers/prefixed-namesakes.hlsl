// Blocks and accessors of buffers that only a prefix tells apart are named after them in full, and not numbered.
ByteAddressBuffer t_mesh : register(t0);
RWByteAddressBuffer u_mesh : register(u1);

[numthreads(8, 1, 1)]
void main(uint i : SV_DispatchThreadID) {
    u_mesh.Store3(i * 12, t_mesh.Load3(i * 12) + u_mesh.Load3(i * 12));
}
