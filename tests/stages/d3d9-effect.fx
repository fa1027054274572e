// Direct3D 9's semantics are system values, in any case and in structs; the passes name the entry points and their stages.
// atomport: --all-entries
struct Corner {
    float4 at : Position0;
    float size : PSIZE;
    float2 uv : TEXCOORD0;
    float4 tint : COLOR0;
};

struct Pixel {
    float4 glow : color1;
    float4 base : COLOR0;
    float depth : DEPTH;
};

Corner Place(float4 at : POSITION) {
    Corner corner;
    corner.at = at;
    corner.size = 2;
    corner.uv = at.xy;
    corner.tint = at.wzyx;
    return corner;
}

Pixel Shade(Corner corner) {
    Pixel pixel;
    pixel.glow = corner.tint;
    pixel.base = corner.uv.xyxy;
    pixel.depth = corner.uv.x;
    return pixel;
}

float4 Sided(float4 tint : COLOR0, float2 pixel : VPOS, float side : VFACE) : COLOR {
    return tint * side + pixel.xyxy;
}

technique Sprites {
    pass Front {
        VertexShader = compile vs_3_0 Place();
        PixelShader = compile ps_3_0 Shade();
    }
    pass Back {
        VertexShader = compile vs_3_0 Place();
        PixelShader = compile ps_3_0 Sided();
    }
}
