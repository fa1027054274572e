// A comparison on an array has a bias only by way of gradients, and in OpenGL ES an offset too.
// atomport: --target opengl
// atomport es: --target es
Texture2DArray<float> cascades : register(t0);
SamplerComparisonState nearer : register(s1);

float main(float4 at : TEXCOORD0) : SV_Target {
    float beside = cascades.SampleCmp(nearer, at.xyz, at.w, int2(1, 0));
    return beside + cascades.SampleCmpBias(nearer, at.xyz, at.w, 1.5);
}
