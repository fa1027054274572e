// HLSL entry points: a vertex that outlives an append stays a variable.

struct V {
    float4 p : SV_Position;
    float c : C;
};

[maxvertexcount(2)]
void main(point V v[1], inout LineStream<V> s) {
    V o;
    o.c = 1;
    o.p = v[0].p;
    s.Append(o);
    o.p = 0;
    s.Append(o);
    s.RestartStrip();
}
