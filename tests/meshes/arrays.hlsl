// Each field of an output array is an array of its own, so whole elements are assigned field by field.
#define VERTICES 32

struct Visible { uint meshlets[32]; };

struct Vertex {
    float4 position : SV_Position;
    float2 uv : TEXCOORD0; // wraps
    float2 sides : SV_ClipDistance;
};

struct Line {
    uint style : STYLE;
    uint layer : SV_RenderTargetArrayIndex;
    bool hidden : SV_CullPrimitive;
};

StructuredBuffer<float4> points : register(t0);

Vertex fetch(uint index) {
    Vertex v = { points[index], points[index].zw, points[index].xy };
    return v;
}

void describe(uint i, out Line segment) {
    segment.style = i % 3;
    segment.layer = 1;
    segment.hidden = i == 0;
}

void join(uint i, out indices uint2 ends[VERTICES - 1]) {
    ends[i] = uint2(i, i + 1);
}

[outputtopology("line")]
[numthreads(VERTICES, 1, 1)]
void main(uint i : SV_GroupIndex, uint group : SV_GroupID, in payload Visible visible,
          out primitives Line lines[VERTICES - 1], out vertices Vertex corners[VERTICES], out indices uint2 ends[VERTICES - 1]) {
    SetMeshOutputCounts(VERTICES, VERTICES - 1);
    uint next = i;
    corners[next++] = fetch(visible.meshlets[group] + i);
    if (next < VERTICES) {
        describe(i, lines[i]);
        join(i, ends);
    }
}
