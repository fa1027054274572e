// Statements may return a value, and use textures that they do not declare.
// compiler: none
float4 texel = albedo.Sample(albedoSampler, uv);
return lerp(texel.rgb, fog, frac(depth));
