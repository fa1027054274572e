// The address of a vector, matrix or struct in a raw buffer is written once. A fixed one needs no function.
struct Joint { row_major uint2x2 ids; float2x3 turn; uint2 links[2]; };
RWByteAddressBuffer pool : register(u0);

[numthreads(1, 1, 1)]
void main(uint id : SV_GroupIndex) {
    Joint joint = pool.Load<Joint>(id * 56);
    pool.Store3(id * 12 + 56, uint3(joint.ids[0][1], asuint(joint.turn[0][1]), joint.links[1].x));
    joint.turn[1] = asfloat(pool.Load3(4));
    pool.Store<float2x3>(68, joint.turn);
}
