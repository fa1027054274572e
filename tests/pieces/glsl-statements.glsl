// Statements may return a value, and use textures that they do not declare.
// compiler: none
vec4 texel = texture(albedo, uv);
return mix(texel.rgb, fog, fract(depth));
