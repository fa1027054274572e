// Lookups: the reference joins the coordinate.
// atomport: --stage fragment

#version 450

layout(binding = 0) uniform texture2D t;
layout(binding = 1) uniform samplerShadow s;

void main() {
    float lit = texture(sampler2DShadow(t, s), vec3(gl_FragCoord.xy, gl_FragCoord.z));
}
