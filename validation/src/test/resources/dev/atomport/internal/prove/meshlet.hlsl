struct Corner { float4 at : SV_Position; float shade : SHADE; };

[shader("mesh")]
[outputtopology("triangle")]
[numthreads(4, 1, 1)]
void main(uint i : SV_GroupIndex, out vertices Corner corners[4], out indices uint3 faces[2]) {
    SetMeshOutputCounts(4, 2);
    corners[i].at = float4(i, 0, 0, 1);
    corners[i].shade = 0.5;
    if (i < 2) {
        faces[i] = uint3(0, i + 1, i + 2);
    }
}

// differs: max_primitives = 2 => max_primitives = 3
// differs: out float => perprimitiveEXT out float
// unproved: (4u, 2u) => (4u, 1u)
// unproved: shades[i] => shades[3u - i]
// unproved: i + 1u, i + 2u => i + 2u, i + 1u
// unproved: if (i < 2u) => shades[0] = 1.0; if (i < 2u)
