// A result's interpolation is kept, since OpenGL links stages only if they agree on it.
// atomport: --target opengl

nointerpolation float main(uint i : SV_VertexID, out float4 at : SV_Position) : FOG {
    at = i;
    return i;
}
