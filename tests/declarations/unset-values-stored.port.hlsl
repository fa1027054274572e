// DXIL refuses to store what it knows to be undefined, so a variable that is read with a part unset starts as zero.
struct Spark { float3 position; float spare; };
RWStructuredBuffer<Spark> sparks : register(u0); // GLSL block Sparks
RWTexture2D<float4> glow : register(u1);

void place(out Spark spark) {
    spark = (Spark)0;
    spark.position = (float3)1.0;
}
void move(inout Spark spark) { spark.position = (float3)2.0; }
void finish(inout Spark spark) { spark.spare = 3.0; }

[numthreads(1, 1, 1)]
void main() {
    Spark placed, moved = (Spark)0, whole;
    place(placed);
    move(moved);
    move(whole);
    finish(whole);
    sparks[0] = placed;
    sparks[1] = moved;
    sparks[2] = whole;

    float4 tint = 0.0;
    tint.rgb = whole.position;
    glow[(int2)0] = tint;

    float ends[2] = (float[2])0, filled[2], either;
    for (int i = 0; i < 1; i++) ends[i] = 1.0;
    for (int i = 0; i < 2; i++) filled[i] = float(i);
    if (sparks[3].spare > 0.0) either = filled[1];
    else sparks[4].spare = ends[1];
    sparks[5].spare = either;

    float sums[3];
    sums[0] = 1.0;
    for (int i = 1; i < 3; i++) sums[i] = sums[i - 1] * 2.0;
    sparks[6].spare = sums[2];
}
