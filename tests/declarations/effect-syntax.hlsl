// Annotations, state blocks, effect objects and techniques are skipped, as in DXC. A technique does not hide the entry point.
static const float Exposure < string Label = "Exposure > 0"; float2 Range = {0, 4}; > = 2;
static const float Bias < label = "bias"; > = 0.5, Floor <> = 0.25;

Texture2D scene : register(t0) < string File = "scene.dds"; >;
SamplerState smooth : register(s1) { Filter = MIN_MAG_MIP_LINEAR; };
BlendState Additive { BlendEnable[0] = true; };

cbuffer Look : register(b2) {
    float4 tint : TINT < bool Hidden = 2 > 1; >;
};

float4 Tonemap(float2 uv : TEXCOORD0 < int Set = 0; >) : SV_Target {
    return max(scene.Sample(smooth, uv) * tint * Exposure + Bias, Floor);
}

PixelShader Compiled = compile ps_5_0 Tonemap();

technique11 Post < string Script = "Pass=First;"; > {
    pass First { SetPixelShader(CompileShader(ps_5_0, Tonemap())); }
}
technique { pass { PixelShader = Compiled; } }
