// A precise position is invariant and precise, whether a member or the result says so. ES has only the first.
// atomport: --all-entries
// atomport es: -E byMember --target es
struct Vertex {
    precise float4 position : SV_Position;
};

Vertex byMember(float4 corner : POSITION) {
    Vertex vertex;
    vertex.position = corner * corner.w + 1;
    return vertex;
}

precise float4 byResult(float4 corner : POSITION) : SV_Position {
    return corner * corner.w + 1;
}
