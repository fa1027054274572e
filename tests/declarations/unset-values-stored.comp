// DXIL refuses to store what it knows to be undefined, so a variable that is read with a part unset starts as zero.
#version 450
layout(local_size_x = 1) in;
struct Spark { vec3 position; float spare; };
layout(std430, binding = 0) buffer Sparks { Spark sparks[]; };
layout(binding = 1, rgba32f) writeonly uniform image2D glow;

void place(out Spark spark) { spark.position = vec3(1.0); }
void move(inout Spark spark) { spark.position = vec3(2.0); }
void finish(inout Spark spark) { spark.spare = 3.0; }

void main() {
    Spark placed, moved, whole;
    place(placed);
    move(moved);
    move(whole);
    finish(whole);
    sparks[0] = placed;
    sparks[1] = moved;
    sparks[2] = whole;

    vec4 tint;
    tint.rgb = whole.position;
    imageStore(glow, ivec2(0), tint);

    float ends[2], filled[2], either;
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
